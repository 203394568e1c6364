package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Mirror;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** Pushes all activities as late as they can go at no cost and then as early as they can go, which often saves some. */
public final class Justifier {
    private final Network network;
    private final Analysis analysis;
    private final Objective objective;
    private final Mirror mirror;
    private final LeftShift forward;
    private final LeftShift backward;

    public Justifier(Analysis analysis, Objective objective, Budget budget) {
        this.network = analysis.network;
        this.analysis = analysis;
        this.objective = objective;
        mirror = new Mirror(network, budget);
        forward = new LeftShift(network, budget);
        backward = new LeftShift(mirror.network, budget);
    }

    /** Justifies a feasible schedule again and again while that improves the best one. */
    public void polish(long[] schedule, Incumbent best) {
        long[] polished = schedule;
        do {
            polished = left(right(polished, -NEVER));
        } while (best.offer(polished) && !best.isOptimal());
    }

    /** No start gets later. */
    long[] left(long[] schedule) {
        return forward.apply(schedule, analysis.earliest);
    }

    /** No start gets earlier, no job gets later than it is or is due, and those before {@code from} stay. */
    long[] right(long[] schedule, long from) {
        long end = network.end(schedule);
        long[] latest = analysis.latest.clone();
        for (int activity = 0; activity < network.size; activity++) {
            finishBy(activity, end, latest);
            latest[activity] = schedule[activity] < from ? schedule[activity] : latest[activity];
        }
        for (int date = 0; date < objective.due.length; date++) {
            long completion = Math.max(objective.due[date], objective.completion(date, schedule));
            for (DueDate.End last : objective.ends[date]) {
                finishBy(last.activity(), last.lastFinish(completion), latest);
            }
        }
        return mirror.back(backward.apply(mirror.into(schedule), mirror.into(latest)));
    }

    private void finishBy(int activity, long time, long[] latest) {
        Timing timing = network.timing;
        latest[activity] =
                Math.min(latest[activity], timing.previousStart(activity, timing.lastStartToFinishBy(activity, time)));
    }
}
