package org.netzplan.worker.internal.answer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Envelope;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.worker.internal.backlog.Cut;
import org.netzplan.worker.internal.backlog.Ticket;

/** Refuses at once what this worker could not read, solve or publish. */
final class Admission {
    private final BudgetCap cap;
    private final HeapShare heap;
    private final long eventBytes;

    /** @param eventBytes the size of the largest event that the producer takes */
    Admission(BudgetCap cap, HeapShare heap, long eventBytes) {
        this.cap = cap;
        this.heap = heap;
        this.eventBytes = eventBytes;
    }

    /** Why the record is not even read; null if it is. */
    @Nullable
    String faultOfRecord(Ticket ticket) {
        int length = length(ticket);
        if (length > Limits.RECORD_BYTES) {
            return "the record has " + length + " bytes, and the limit is " + Limits.RECORD_BYTES
                    + " (16 MiB); split the request";
        }
        if (cut(ticket) == null) {
            return null;
        }
        return length > heap.recordBytes()
                ? heapOfRecord(ticket)
                : "with its key and headers the record takes more than " + heap.recordBytes() + " bytes, counting "
                        + Ticket.HEADER_OVERHEAD + " more for each header; send less of them";
    }

    /** For a record that is too large to be read here, so that its length is all that is known. */
    String heapOfRecord(Ticket ticket) {
        return heap.advice(Math.max(heap.capacity(), Footprint.ofRecord(length(ticket))));
    }

    ScheduleRequest read(Envelope<ScheduleRequest> envelope) throws MalformedMessageException {
        return envelope.read(heap.capacity() * 2 / 3);
    }

    /** Why the request is not solved. It may lower the request's effort. */
    List<RequestError> errors(ScheduleRequest request, Footprint footprint) {
        List<RequestError> errors = cap.apply(request.getOptions());
        if (!errors.isEmpty() || footprint.isPastTheLimits()) {
            return errors;
        }
        if (footprint.leastEventBytes() > eventBytes) {
            return List.of(new RequestError(
                    "",
                    "the event would be too large to send: at least " + footprint.leastEventBytes()
                            + " bytes, where the worker's max.request.size allows " + eventBytes
                            + "; split the request, or use shorter ids"));
        }
        return footprint.leastHeap() > heap.capacity()
                ? List.of(new RequestError("", heap.advice(footprint.likelyHeap())))
                : errors;
    }

    private static int length(Ticket ticket) {
        Cut cut = cut(ticket);
        return cut == null ? Ticket.length(ticket.value()) : cut.valueBytes();
    }

    private static @Nullable Cut cut(Ticket ticket) {
        int count = ticket.headers().size();
        return count > 0 && ticket.headers().get(count - 1) instanceof Cut cut ? cut : null;
    }
}
