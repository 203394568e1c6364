package org.netzplan.engine.internal.place;

import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.support.Budget;

/** Demands and reservations stay within each capacity. */
final class Capacities implements Limit {
    private final Profile free;
    private final Budget budget;

    /** @param unreserved with a lane for each resource */
    Capacities(Profile unreserved, Budget budget) {
        this.free = unreserved.fork();
        this.budget = budget;
    }

    @Override
    public long earliestFit(int activity, Mode mode, long start) {
        // No start can fit with its pauses where it does not fit without them.
        long fit = start;
        for (int i = 0; i < mode.resources.length; i++) {
            fit = free.lane(mode.resources[i]).earliestFit(fit, mode.pace.duration(), mode.amounts[i], budget);
        }
        if (fit == start && mode.pace.pauses()) {
            long finish = mode.pace.finish(start);
            for (int i = 0; i < mode.resources.length; i++) {
                fit = Math.max(fit, free.lane(mode.resources[i]).endOfLastObstacle(start, finish, mode.amounts[i]));
            }
        }
        return fit;
    }

    @Override
    public void take(int activity, Mode mode, long start) {
        add(mode, start, -1);
    }

    @Override
    public void giveBack(int activity, Mode mode, long start) {
        add(mode, start, 1);
    }

    private void add(Mode mode, long start, int sign) {
        long finish = mode.pace.finish(start);
        for (int i = 0; i < mode.resources.length; i++) {
            free.lane(mode.resources[i]).add(start, finish, sign * mode.amounts[i]);
        }
    }
}
