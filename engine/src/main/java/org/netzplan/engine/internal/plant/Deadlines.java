package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.List;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.support.Indices;

/** The finishes that keep a plan's due dates as well as it does. */
public final class Deadlines {
    private Deadlines() {}

    /** As {@link #keeping}, for the dates that have a weight. */
    public static long[] keepingCost(List<DueDate> dates, long[] finishes) {
        return keeping(dates.stream().filter(date -> date.weight() > 0).toList(), finishes);
    }

    /** By activity, the last finish that makes none of the dates tardy or tardier, or {@code NEVER}. */
    public static long[] keeping(List<DueDate> dates, long[] finishes) {
        long[] last = Indices.filled(finishes.length, NEVER);
        for (DueDate date : dates) {
            long allowed = date.time();
            for (DueDate.End end : date.ends()) {
                allowed = Math.max(allowed, end.completion(finishes[end.activity()]));
            }
            for (DueDate.End end : date.ends()) {
                last[end.activity()] = Math.min(last[end.activity()], end.lastFinish(allowed));
            }
        }
        return last;
    }
}
