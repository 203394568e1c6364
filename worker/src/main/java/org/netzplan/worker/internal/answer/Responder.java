package org.netzplan.worker.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Warning;
import org.netzplan.schemas.internal.api.Envelope;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.worker.internal.api.terms.Planning;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.Reply;
import org.netzplan.worker.internal.backlog.Standing.Step;
import org.netzplan.worker.internal.backlog.Ticket;
import org.netzplan.worker.internal.backlog.TicketResult;
import org.netzplan.worker.internal.backlog.Wait;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the reply to a record, whatever the record holds and whatever the planner does. It never waits: a ticket that
 * lacks its schema or its heap goes back to the backlog. Thread-safe.
 */
public final class Responder {
    private static final Logger LOG = LoggerFactory.getLogger(Responder.class);

    private final Schemas schemas;
    private final Planning planner;
    private final Replies replies;
    private final Admission admission;
    private final HeapShare heap;
    private final WorkerMetrics metrics;

    public Responder(
            WorkerSettings settings, Planning planner, Replies replies, HeapShare heap, WorkerMetrics metrics) {
        this.planner = planner;
        this.replies = replies;
        this.heap = heap;
        this.metrics = metrics;
        schemas = new Schemas(settings.connection.requests(), metrics);
        admission = new Admission(
                new BudgetCap(settings.maxEffort, settings.maxTimeLimitMs),
                heap,
                settings.clients().recordBytes());
    }

    /** Answers the backlog's tickets until it is closed. */
    public void serve(Backlog backlog) throws InterruptedException {
        for (Ticket ticket = backlog.take(); ticket != null; ticket = backlog.take()) {
            backlog.finish(ticket, attempt(ticket));
        }
    }

    /** Null if the ticket is cancelled. */
    private @Nullable TicketResult attempt(Ticket ticket) {
        String fault = admission.faultOfRecord(ticket);
        if (fault != null) {
            return noRequest(ticket, schemas.requestId(ticket), "", fault);
        }
        Wait forTheRegistry = schemas.open(ticket);
        if (forTheRegistry != null) {
            return forTheRegistry;
        }
        Solve solve = new Solve(ticket, Objects.requireNonNull(ticket.envelope()));
        try {
            return solve.run();
        } catch (MalformedMessageException e) {
            return e.exceedsHeap()
                    ? solve.reply(Events.rejected(e.requestId(), "", admission.heapOfRecord(ticket)))
                    : noRequest(
                            ticket,
                            solve.requestId.isEmpty() ? e.requestId() : solve.requestId,
                            e.path(),
                            e.getMessage());
        } catch (RuntimeException | Error e) {
            return ticket.isCancelled() ? null : solve.recover(e);
        } finally {
            heap.giveBack(solve.held);
        }
    }

    private Reply noRequest(Ticket ticket, String requestId, String path, String message) {
        String cause = Events.text((path.isEmpty() ? "" : path + ": ") + message);
        LOG.warn("{} is no request and goes to the dead letters: {}", ticket, cause);
        return replies.withDeadLetter(
                ticket, Events.rejected(requestId, path, message), replies.defaultVersion(), cause);
    }

    /** One go at a ticket, with the heap that it holds. */
    private final class Solve {
        private final Ticket ticket;
        private final Envelope<ScheduleRequest> envelope;
        private BooleanSupplier exhausted = () -> false;
        private String requestId = "";
        private int version = replies.defaultVersion();
        private long held;

        Solve(Ticket ticket, Envelope<ScheduleRequest> envelope) {
            this.ticket = ticket;
            this.envelope = envelope;
        }

        /** A request that needs more heap than is free waits as bytes, holding none. */
        TicketResult run() throws MalformedMessageException {
            int length = Ticket.length(ticket.value());
            if (!hold(Footprint.ofRecord(length))) {
                return awaitHeap();
            }
            exhausted = heap.exhaustion();
            ScheduleRequest request = admission.read(envelope);
            requestId = request.getRequestId();
            version = replies.version(envelope.version());
            Footprint footprint = new Footprint(request, length, version);
            List<RequestError> errors = admission.errors(request, footprint);
            if (!errors.isEmpty()) {
                ScheduleEvent rejection = Events.rejected(requestId, errors);
                rejection.setMethod(request.getOptions().getMethod());
                return reply(rejection);
            }
            if (!hold(footprint.likelyHeap())) {
                return awaitHeap();
            }
            return reply(planner.plan(request, version, () -> ticket.isCancelled() || exhausted.getAsBoolean()));
        }

        /** A solve that ran out of heap among others gets another go with all that one can have. */
        TicketResult recover(Throwable fault) {
            boolean outOfHeap = fault instanceof OutOfMemoryError
                    || (fault instanceof CancellationException && exhausted.getAsBoolean());
            if (outOfHeap && held < heap.share(Long.MAX_VALUE)) {
                ticket.heapNeed(heap.share(Long.MAX_VALUE));
                return awaitHeap();
            }
            String cause = outOfHeap ? "It ran out of heap." : Events.text(fault.toString());
            // The message may quote the sender, so the log gets a clean copy of it with the original's stack.
            Throwable clean = new Throwable(cause);
            clean.setStackTrace(fault.getStackTrace());
            LOG.error("The solver failed on {}", ticket, clean);
            metrics.solverFailure();
            String advice = outOfHeap
                    ? "By a guess, " + heap.advice(2 * heap.capacity()) + "."
                    : "This is a fault in Netzplan; please report it with the request, which is in the dead-letter topic.";
            return replies.withDeadLetter(
                    ticket, Events.unresolved(requestId, "The solver failed. " + advice + " " + cause), version, cause);
        }

        Reply reply(ScheduleEvent event) {
            Warning notice = envelope.notice();
            if (notice != null) {
                List<Warning> warnings = new ArrayList<>(Objects.requireNonNullElse(event.getWarnings(), List.of()));
                warnings.add(notice);
                event.setWarnings(warnings);
            }
            return replies.of(ticket, event, version);
        }

        private boolean hold(long need) {
            ticket.heapNeed(Math.max(ticket.heapNeed(), heap.share(need)));
            boolean taken = heap.tryTake(ticket, ticket.heapNeed() - held);
            held = taken ? ticket.heapNeed() : held;
            return taken;
        }

        private Wait awaitHeap() {
            return new Wait(Step.AWAIT_HEAP, () -> heap.admits(ticket, ticket.heapNeed()));
        }
    }
}
