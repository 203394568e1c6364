package org.netzplan.planner.internal.orders;

import java.util.List;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;

/**
 * An order, or an activity with a due date. It is complete when the last of its ends is.
 *
 * @param members its activities
 * @param ends those of them that no other of them must follow; at least one
 * @param due may be {@link Clock#NONE} for an order
 * @param place where the request lists it, among the orders or the activities
 */
public record Goal(
        String id, List<Integer> members, List<End> ends, long due, long weight, boolean isOrder, int place) {
    /**
     * An activity that is complete once its parts have rested. Its deadline is one for that completion.
     *
     * @param calendar whose working time the rest counts: a combination of {@link Calendars}, or {@link Calendars#ALWAYS}
     */
    public record End(int activity, long rest, int calendar) {}

    public String path() {
        return (isOrder ? "orders[" : "activities[") + place + "]";
    }
}
