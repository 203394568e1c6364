package org.netzplan.worker.internal.work;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MalformedMessageException;
import org.netzplan.schemas.internal.api.RegistryException;
import org.netzplan.worker.internal.api.terms.Planning;
import org.netzplan.worker.internal.metrics.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the reply to a record, whatever the record holds and whatever the planner does. Thread-safe. */
public final class Responder {
    private static final Logger LOG = LoggerFactory.getLogger(Responder.class);
    private static final long REGISTRY_PAUSE_MS = 500;

    private final Codec<ScheduleRequest> codec;
    private final Planning planner;
    private final Replies replies;
    private final BudgetCap cap;
    private final HeapShare heap;
    private final WorkerMetrics metrics;
    private final Reminder registryDown = new Reminder(LOG);

    public Responder(
            Codec<ScheduleRequest> codec,
            Planning planner,
            Replies replies,
            BudgetCap cap,
            HeapShare heap,
            WorkerMetrics metrics) {
        this.codec = codec;
        this.planner = planner;
        this.replies = replies;
        this.cap = cap;
        this.heap = heap;
        this.metrics = metrics;
    }

    /** Answers the backlog's tickets until it is closed. */
    public void serve(Backlog backlog) throws InterruptedException {
        for (Ticket ticket = backlog.take(); ticket != null; ticket = backlog.take()) {
            try {
                backlog.answer(ticket, respond(ticket));
            } catch (CancellationException e) {
                LOG.debug("Cancelled {}", ticket);
            } finally {
                backlog.release(ticket);
            }
        }
    }

    private Reply respond(Ticket ticket) throws InterruptedException {
        int length = Ticket.length(ticket.value);
        if (length > Limits.RECORD_BYTES) {
            return noRequest(
                    ticket,
                    new MalformedMessageException("the record has " + length + " bytes, and the limit is "
                            + Limits.RECORD_BYTES + " (16 MiB); split the request"));
        }
        Attempt attempt = new Attempt(ticket, heap.need(length));
        while (true) {
            heap.take(attempt.need, () -> ticket.cancelled);
            attempt.held = attempt.need;
            try {
                Reply reply = attempt.run();
                if (reply != null) {
                    return reply;
                }
                continue;
            } catch (MalformedMessageException e) {
                return noRequest(ticket, e);
            } catch (RegistryException e) {
                metrics.registryError();
                registryDown.warn("Waiting: " + Events.text(e.getMessage()));
            } catch (RuntimeException | Error e) {
                if (ticket.cancelled) {
                    throw new CancellationException();
                }
                return failed(ticket, attempt.requestId, e);
            } finally {
                heap.giveBack(attempt.held);
            }
            Thread.sleep(REGISTRY_PAUSE_MS);
        }
    }

    private Reply noRequest(Ticket ticket, MalformedMessageException fault) {
        String cause = Events.text((fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.getMessage());
        LOG.warn("{} is no request and goes to the dead letters: {}", ticket, cause);
        return replies.withDeadLetter(
                ticket, Events.rejected(fault.requestId(), fault.path(), fault.getMessage()), cause);
    }

    private Reply failed(Ticket ticket, String requestId, Throwable fault) {
        String cause = Events.text(fault.toString());
        // The message may quote the sender, so the log gets a clean copy of it with the original's stack.
        Throwable clean = new Throwable(cause);
        clean.setStackTrace(fault.getStackTrace());
        LOG.error("The solver failed on {}", ticket, clean);
        metrics.solverFailure();
        String advice = fault instanceof OutOfMemoryError
                ? "Give the worker a larger heap, or split the request."
                : "This is a fault in Netzplan; please report it with the request, which is in the dead-letter topic.";
        return replies.withDeadLetter(
                ticket, Events.unresolved(requestId, "The solver failed. " + advice + " " + cause), cause);
    }

    /** One go at a ticket, with the MiB of heap that it holds and needs. */
    private final class Attempt {
        private final Ticket ticket;
        private String requestId = "";
        private int need;
        private int held;

        Attempt(Ticket ticket, int need) {
            this.ticket = ticket;
            this.need = need;
        }

        /** Null if the request needs more heap than is free: it then waits as bytes, holding none. */
        @Nullable
        Reply run() throws MalformedMessageException, RegistryException {
            if (ticket.cancelled) {
                throw new CancellationException();
            }
            ScheduleRequest request = codec.decode(ticket.value);
            requestId = request.getRequestId();
            List<RequestError> errors = cap.apply(request.getOptions());
            if (!errors.isEmpty()) {
                ScheduleEvent rejection = Events.rejected(requestId, errors);
                rejection.setMethod(request.getOptions().getMethod());
                return replies.of(ticket, rejection);
            }
            need = heap.need(Ticket.length(ticket.value), request);
            if (!heap.tryTake(need - held)) {
                return null;
            }
            held = need;
            return replies.of(ticket, planner.plan(request, () -> ticket.cancelled));
        }
    }
}
