package org.netzplan.worker.internal.work;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MalformedMessageException;
import org.netzplan.schemas.internal.api.RegistryException;
import org.netzplan.worker.internal.metrics.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the reply to a record, whatever the record holds and whatever the planner does. Thread-safe. */
public final class Responder {
    private static final Logger LOG = LoggerFactory.getLogger(Responder.class);
    private static final long REGISTRY_PAUSE_MS = 500;

    /** The planner, as far as the worker needs it. */
    public interface Planning {
        ScheduleEvent plan(ScheduleRequest request, BooleanSupplier cancelled);
    }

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

    /** Answers the backlog's jobs until it is closed. */
    public void serve(Backlog backlog) throws InterruptedException {
        for (Job job = backlog.take(); job != null; job = backlog.take()) {
            try {
                backlog.answer(job, respond(job));
            } catch (CancellationException e) {
                LOG.debug("Cancelled {}", job);
            } finally {
                backlog.release(job);
            }
        }
    }

    private Reply respond(Job job) throws InterruptedException {
        int length = Job.length(job.value);
        if (length > Limits.RECORD_BYTES) {
            return noRequest(
                    job,
                    new MalformedMessageException("the record has " + length + " bytes, and the limit is "
                            + Limits.RECORD_BYTES + " (16 MiB); split the request"));
        }
        Attempt attempt = new Attempt(job, heap.need(length));
        while (true) {
            heap.take(attempt.need, () -> job.cancelled);
            attempt.held = attempt.need;
            try {
                Reply reply = attempt.run();
                if (reply != null) {
                    return reply;
                }
                continue;
            } catch (MalformedMessageException e) {
                return noRequest(job, e);
            } catch (RegistryException e) {
                metrics.registryError();
                registryDown.warn("Waiting: " + Events.text(e.getMessage()));
            } catch (RuntimeException | Error e) {
                if (job.cancelled) {
                    throw new CancellationException();
                }
                return failed(job, attempt.requestId, e);
            } finally {
                heap.giveBack(attempt.held);
            }
            Thread.sleep(REGISTRY_PAUSE_MS);
        }
    }

    private Reply noRequest(Job job, MalformedMessageException fault) {
        String cause = Events.text((fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.getMessage());
        LOG.warn("{} is no request and goes to the dead letters: {}", job, cause);
        return replies.withDeadLetter(job, Events.rejected(fault.requestId(), fault.path(), fault.getMessage()), cause);
    }

    private Reply failed(Job job, String requestId, Throwable fault) {
        String cause = Events.text(fault.toString());
        // The message may quote the sender, so the log gets a clean copy of it with the original's stack.
        Throwable clean = new Throwable(cause);
        clean.setStackTrace(fault.getStackTrace());
        LOG.error("The solver failed on {}", job, clean);
        metrics.solverFailure();
        String advice = fault instanceof OutOfMemoryError
                ? "Give the worker a larger heap, or split the request."
                : "This is a fault in Netzplan; please report it with the request, which is in the dead-letter topic.";
        return replies.withDeadLetter(
                job, Events.unresolved(requestId, "The solver failed. " + advice + " " + cause), cause);
    }

    /** One go at a job, with the MiB of heap that it holds and needs. */
    private final class Attempt {
        private final Job job;
        private String requestId = "";
        private int need;
        private int held;

        Attempt(Job job, int need) {
            this.job = job;
            this.need = need;
        }

        /** Null if the request needs more heap than is free: it then waits as bytes, holding none. */
        @Nullable
        Reply run() throws MalformedMessageException, RegistryException {
            if (job.cancelled) {
                throw new CancellationException();
            }
            ScheduleRequest request = codec.decode(job.value);
            requestId = request.getRequestId();
            List<RequestError> errors = cap.apply(request.getOptions());
            if (!errors.isEmpty()) {
                ScheduleEvent rejection = Events.rejected(requestId, errors);
                rejection.setMethod(request.getOptions().getMethod());
                return replies.of(job, rejection);
            }
            need = heap.need(Job.length(job.value), request);
            if (!heap.tryTake(need - held)) {
                return null;
            }
            held = need;
            return replies.of(job, planner.plan(request, () -> job.cancelled));
        }
    }
}
