package org.netzplan.engine.internal.search;

import org.netzplan.engine.internal.model.Timing;

/** Moves the bounds of a start out of the times at which its calendar does not let it begin. */
final class OpeningHours implements Reason {
    private final Timing timing;
    private final Trail trail;

    OpeningHours(Model model, Trail trail) {
        this.timing = model.graph.timing;
        this.trail = trail;
    }

    boolean propagate(int side) {
        if (timing.plain || side / 2 >= timing.duration.length) {
            return true;
        }
        long open = nextOpen(side, trail.bound[side]);
        return open == trail.bound[side] || trail.raise(side, open, Trail.CALENDAR, 0, 0);
    }

    long nextOpen(int side, long bound) {
        return (side & 1) == 0 ? timing.nextStart(side / 2, bound) : -timing.previousStart(side / 2, -bound);
    }

    @Override
    public void explain(int event, long needed, Literals into) {
        int side = trail.side[event];
        into.add(side, 1 - nextOpen(side ^ 1, 1 - needed));
    }
}
