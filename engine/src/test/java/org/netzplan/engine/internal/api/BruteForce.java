package org.netzplan.engine.internal.api;

import java.util.Comparator;
import java.util.Optional;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

/** The meaning of a project, one unit of time after the other, and the best of all its schedules. */
public final class BruteForce {
    public record Value(long tardiness, long makespan) {}

    private static final Comparator<Value> ORDER =
            Comparator.comparingLong(Value::tardiness).thenComparingLong(Value::makespan);

    private final Project project;
    private final long[] starts;
    private final long[] finishes;
    private Value best;

    public BruteForce(Project project) {
        this.project = project;
        starts = new long[project.activities().size()];
        finishes = new long[starts.length];
    }

    Optional<Value> optimum() {
        long end = 12;
        for (Activity activity : project.activities()) {
            end += activity.duration() + 2;
        }
        tryFrom(0, project.horizon() == Activity.UNBOUNDED ? end : project.horizon());
        return Optional.ofNullable(best);
    }

    /** The value of a schedule, if it is feasible. */
    public Optional<Value> judge(Timetable timetable) {
        for (int activity = 0; activity < starts.length; activity++) {
            if (!put(activity, timetable.start(activity)) || finishes[activity] != timetable.finish(activity)) {
                return Optional.empty();
            }
        }
        return Optional.of(value(starts.length));
    }

    private void tryFrom(int activity, long end) {
        if (best != null && ORDER.compare(value(activity), best) >= 0) {
            return;
        }
        if (activity == starts.length) {
            best = value(activity);
            return;
        }
        for (long start = project.activities().get(activity).release(); start <= end; start++) {
            if (put(activity, start)) {
                tryFrom(activity + 1, end);
            }
        }
    }

    private Value value(int placed) {
        long tardiness = 0;
        for (DueDate date : project.dueDates()) {
            long late = 0;
            for (DueDate.End end : date.ends()) {
                int activity = end.activity();
                late = Math.max(late, activity < placed ? finishes[activity] - date.time() : 0);
            }
            tardiness += date.weight() * late;
        }
        long makespan = 0;
        for (int activity = 0; activity < placed; activity++) {
            makespan = Math.max(makespan, finishes[activity]);
        }
        return new Value(tardiness, makespan);
    }

    /** Whether the activity can start then, given those with smaller numbers. */
    private boolean put(int index, long start) {
        Activity activity = project.activities().get(index);
        starts[index] = start;
        finishes[index] = timeOf(index, Moment.FINISH);
        if (!isOpen(activity.calendar(), start)
                || start < activity.release()
                || start > activity.latestStart()
                || finishes[index] > Math.min(activity.deadline(), project.horizon())
                || (!activity.pausable() && finishes[index] != start + activity.duration())) {
            return false;
        }
        for (Lag lag : project.lags()) {
            if (Math.max(lag.from(), lag.to()) == index
                    && between(lag.calendar(), timeOf(lag.from(), lag.fromMoment()), timeOf(lag.to(), lag.toMoment()))
                            < lag.minimum()) {
                return false;
            }
        }
        for (Demand demand : activity.demands()) {
            for (long time = start; time < finishes[index]; time++) {
                if (load(demand.resource(), time, index)
                        > project.resources().get(demand.resource()).capacity()) {
                    return false;
                }
            }
        }
        return true;
    }

    private long load(int resource, long time, int upTo) {
        long load = 0;
        for (Resource.Reservation reservation :
                project.resources().get(resource).reservations()) {
            load += reservation.from() <= time && time < reservation.to() ? reservation.amount() : 0;
        }
        for (int other = 0; other <= upTo; other++) {
            for (Demand demand : project.activities().get(other).demands()) {
                load += demand.resource() == resource && starts[other] <= time && time < finishes[other]
                        ? demand.amount()
                        : 0;
            }
        }
        return load;
    }

    private long timeOf(int index, Moment moment) {
        Activity activity = project.activities().get(index);
        long time = starts[index];
        for (long left = Math.min(moment.work(), activity.duration()); left > 0; time++) {
            left -= isOpen(activity.calendar(), time) ? 1 : 0;
        }
        while (moment.resuming() && moment.work() < activity.duration() && !isOpen(activity.calendar(), time)) {
            time++;
        }
        return time;
    }

    private static long between(WorkCalendar calendar, long from, long to) {
        long open = 0;
        for (long time = Math.min(from, to); time < Math.max(from, to); time++) {
            open += isOpen(calendar, time) ? 1 : 0;
        }
        return from <= to ? open : -open;
    }

    private static boolean isOpen(WorkCalendar calendar, long time) {
        for (int stretch = 0; calendar != null && stretch < calendar.stretches(); stretch++) {
            if (time < calendar.close(stretch)) {
                return time >= calendar.open(stretch);
            }
        }
        return true;
    }
}
