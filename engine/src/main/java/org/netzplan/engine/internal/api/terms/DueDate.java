package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Costs {@code weight} (0 or more) for each unit by which the last of its ends is complete after {@code time}. */
public record DueDate(List<End> ends, long time, long weight) {
    /**
     * An activity that is complete once its parts have rested after its finish.
     *
     * @param rest 0 or more
     * @param calendar makes the rest count working time. It must reach that far beyond the project's horizon
     */
    public record End(int activity, long rest, @Nullable WorkCalendar calendar) {
        public long completion(long finish) {
            return calendar == null || rest == 0
                    ? finish + rest
                    : calendar.firstTimeWith(calendar.workBefore(finish) + rest);
        }

        /** The rest as a lag, from where the finish is found to a milestone. */
        public Lag lagTo(int from, Moment finish, int milestone) {
            return new Lag(from, finish, milestone, Moment.START, rest, rest == 0 ? null : calendar);
        }

        /** The last finish that leaves it complete by that time. */
        public long lastFinish(long completion) {
            return calendar == null || rest == 0
                    ? completion - rest
                    : calendar.lastTimeWith(calendar.workBefore(completion) - rest);
        }
    }

    /** For activities that are complete when they finish. */
    public static DueDate of(List<Integer> activities, long time, long weight) {
        return new DueDate(
                activities.stream().map(activity -> new End(activity, 0, null)).toList(), time, weight);
    }
}
