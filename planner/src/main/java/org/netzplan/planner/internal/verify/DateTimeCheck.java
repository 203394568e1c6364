package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;
import org.netzplan.schemas.ScheduledOrder;

/** Checks that the date-times of an event from elsewhere say the same as its numbers. */
public final class DateTimeCheck {
    private final Clock clock;
    private final List<String> violations = new ArrayList<>();

    private DateTimeCheck(Clock clock) {
        this.clock = clock;
    }

    public static List<String> violations(Clock clock, Schedule schedule) {
        DateTimeCheck check = new DateTimeCheck(clock);
        for (ScheduledActivity activity : schedule.getActivities()) {
            check.compare(activity.getId(), "startAt", activity.getStartAt(), activity.getStart());
            check.compare(activity.getId(), "finishAt", activity.getFinishAt(), activity.getFinish());
        }
        for (ScheduledOrder order : schedule.getOrders()) {
            check.compare(order.getId(), "completionAt", order.getCompletionAt(), order.getCompletion());
        }
        for (ScheduledChangeover changeover : Absent.asEmpty(schedule.getChangeovers())) {
            check.compare(
                    changeover.getActivity(), "changeover startAt", changeover.getStartAt(), changeover.getStart());
            check.compare(
                    changeover.getActivity(), "changeover finishAt", changeover.getFinishAt(), changeover.getFinish());
        }
        return check.violations;
    }

    private void compare(String id, String field, @Nullable String stated, long time) {
        if (stated != null) {
            Errors errors = new Errors();
            if (clock.time(stated, Clock.Use.PIN, field, errors) != time || errors.count() > 0) {
                violations.add(
                        quote(id) + " has the " + field + " " + quote(stated) + ", which is not " + clock.show(time));
            }
        }
    }
}
