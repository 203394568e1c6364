package org.netzplan.worker.internal.answer;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.worker.internal.api.terms.Planning;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves made-up requests for a while, so that the first real ones with a time limit do not spend it on loading classes
 * and in the interpreter.
 */
public final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    private WarmUp() {}

    public static void run(Planning planner, Duration time, BooleanSupplier stopping) throws IOException {
        long end = System.nanoTime() + time.toNanos();
        BooleanSupplier over = () -> System.nanoTime() - end >= 0 || stopping.getAsBoolean();
        List<Exercise> exercises = List.of(Exercise.values());
        int solved = 0;
        try {
            Codec<ScheduleRequest> requests = Codec.singleObject(MessageType.REQUEST);
            Codec<ScheduleEvent> events = Codec.singleObject(MessageType.EVENT);
            for (; !over.getAsBoolean(); solved++) {
                ScheduleRequest request =
                        exercises.get(solved % exercises.size()).request(solved);
                int version = Math.max(
                        MessageType.REQUEST.earliestVersion(request),
                        1 + solved / exercises.size() % MessageType.LATEST);
                events.encode(planner.plan(requests.decode(requests.encode(request)), version, over), version);
            }
        } catch (CancellationException e) {
            LOG.debug("Warmed up with {} requests", solved);
        } catch (RuntimeException e) {
            // Real requests may well succeed, and one that does not is answered.
            LOG.warn("The warm-up failed", e);
        }
    }
}
