package org.netzplan.benchmarks.internal.projects;

import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.ScheduleRequest;

/**
 * The same project in seconds instead of hours, with no common factor left.
 *
 * <p>Each duration and lag is multiplied and then relaxed by a few seconds. Every schedule of the original therefore
 * stays valid. The seconds along any path or cycle add up to less than an hour, so an infeasible project stays
 * infeasible, and the optimum falls by less than one unit of the original.
 */
public final class FinerClock {
    public static final long FACTOR = 3_600;

    private FinerClock() {}

    /** Refuses the lags that a shorter duration would tighten. */
    public static ScheduleRequest of(ScheduleRequest original) {
        ScheduleRequest request = ScheduleRequest.newBuilder(original).build();
        SplittableRandom random = new SplittableRandom(request.getActivities().size());
        long bound = Math.max(2, FACTOR / (request.getActivities().size() + 1));
        LongUnaryOperator relaxed = value -> value == 0 ? 0 : value * FACTOR - random.nextLong(bound);
        for (Activity activity : request.getActivities()) {
            activity.setDuration(relaxed.applyAsLong(activity.getDuration()));
            activity.setRelease(multiplied(activity.getRelease()));
            activity.setDeadline(multiplied(activity.getDeadline()));
            activity.setFixedStart(multiplied(activity.getFixedStart()));
        }
        for (Lag lag : request.getLags()) {
            boolean precedence = lag.getType() == LagType.FINISH_START && lag.getMax() == null;
            if (lag.getType() != LagType.START_START && !precedence) {
                throw new IllegalArgumentException("the lag " + lag + " is neither START_START nor a plain precedence");
            }
            lag.setMin(lag.getMin() == null ? null : relaxed.applyAsLong(lag.getMin()));
            lag.setMax(lag.getMax() == null ? null : -relaxed.applyAsLong(-lag.getMax()));
        }
        return request;
    }

    private static @Nullable Long multiplied(@Nullable Object point) {
        return point instanceof Long time ? time * FACTOR : null;
    }
}
