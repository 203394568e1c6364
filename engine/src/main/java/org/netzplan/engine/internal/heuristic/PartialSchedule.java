package org.netzplan.engine.internal.heuristic;

import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** The starts chosen so far and the capacity they leave. */
final class PartialSchedule {
    final Windows windows;
    final Profile free;

    private final Analysis analysis;
    private final Network network;
    private final Budget budget;

    /** Activities that cannot move take their capacity at once, before anything else can. */
    PartialSchedule(Analysis analysis, Budget budget) throws Stuck {
        this.analysis = analysis;
        this.network = analysis.network;
        this.budget = budget;
        windows = new Windows(analysis);
        free = network.available.fork();
        for (int activity = 0; activity < network.size; activity++) {
            if (analysis.isImmovable(activity)) {
                long time = analysis.earliest[activity];
                if (free.earliestFit(network, activity, time, budget) != time) {
                    throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, activity);
                }
                free.place(network, activity, time);
            }
        }
    }

    boolean holdsImmovable(int component) {
        return IntStream.of(analysis.components.membersOf(component)).anyMatch(analysis::isImmovable);
    }

    long earliestFit(int activity, long from) {
        long time = Math.max(from, windows.earliest[activity]);
        return analysis.isImmovable(activity) ? time : free.earliestFit(network, activity, time, budget);
    }

    void place(int activity, long time) {
        windows.placed[activity] = true;
        windows.start[activity] = time;
        if (!analysis.isImmovable(activity)) {
            free.place(network, activity, time);
        }
        budget.spend(60);
    }

    void takeBack(int activity) {
        windows.placed[activity] = false;
        if (!analysis.isImmovable(activity)) {
            free.remove(network, activity, windows.start[activity]);
        }
        budget.spend(60);
    }
}
