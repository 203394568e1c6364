package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.place.Loading;
import org.netzplan.engine.internal.place.Wishes;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Components;

/** Quick ways from the plan before to a feasible one. Each may fail, and that proves nothing. */
final class Mending {
    private static final int TRIES = 4;
    private static final int FEWEST_STEPS = 50;

    private final Plant plant;
    private final Components components;
    private final Anchors anchors;
    private final long[] floor;
    private final Budget budget;

    /** By activity its previous start. Fresh ones come after all of those, and after what they follow. */
    private final long[] key;

    Mending(Plant plant, Components components, Anchors anchors, long[] floor, Budget budget) {
        this.plant = plant;
        this.components = components;
        this.anchors = anchors;
        this.floor = floor;
        this.budget = budget;
        key = new long[plant.size];
        Arrays.setAll(key, activity -> anchors.startOr(activity, NEVER + floor[activity]));
    }

    /** Keeps the order and the machines, and starts nothing sooner than before. That suits many small delays. */
    @Nullable
    Plan shifted() {
        return loaded(asBefore());
    }

    /**
     * The same, but what leads to a pin or a deadline takes its turn sooner, as a rush order must.
     *
     * @param latest by activity, about the last start that keeps those, or {@code NEVER}
     * @param patience from 0 for a turn at its earliest start to 1 for one at its latest; below 0 before all others
     * @param anyMode whether every activity may take the machines on which it ends first
     */
    @Nullable
    Plan hurried(long[] latest, double patience, boolean anyMode) {
        Wishes wishes = asBefore();
        for (int activity = 0; activity < plant.size; activity++) {
            if (latest[activity] < NEVER) {
                long wait = (long) (patience * (double) (latest[activity] - floor[activity]));
                wishes.key[activity] = Math.min(key[activity], floor[activity] + (patience < 0 ? -NEVER / 2 : wait));
            }
        }
        if (anyMode) {
            Arrays.fill(wishes.modes, null);
        }
        return loaded(wishes);
    }

    private @Nullable Plan loaded(Wishes wishes) {
        try {
            return Loading.of(plant, components, wishes, budget);
        } catch (Stuck stuck) {
            return null;
        }
    }

    Wishes asBefore() {
        long[] least = new long[plant.size];
        @Nullable Mode[] modes = new Mode[plant.size];
        int[] ways = new int[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            Mode home = anchors.home[activity];
            long last = home.pace.previousStart(plant.lastStart(activity, home.pace));
            least[activity] = Math.max(floor[activity], Math.min(last, anchors.startOr(activity, -NEVER)));
            modes[activity] = anchors.isFresh(activity) ? null : home;
            ways[activity] = home.way;
        }
        return new Wishes(key.clone(), least, modes, ways);
    }

    /**
     * Leaves all in place that still fits, and puts the rest into gaps. A plan that still holds comes out as it is.
     *
     * @param detour as in {@link Ripple#force}
     * @param hopeless the displacement at which it gives up
     */
    @Nullable
    Plan patched(long detour, long hopeless, SplittableRandom random) {
        long[] starts = new long[plant.size];
        Arrays.setAll(starts, activity -> Math.max(floor[activity], anchors.startOr(activity, -NEVER)));
        Board board = new Board(plant, new Plan(anchors.home, starts), budget);
        int[] order = Indices.upTo(plant.size);
        Indices.sort(order, starts);
        for (int activity : order) {
            if (!anchors.isFresh(activity) && stillFits(board, activity)) {
                board.put(activity, board.modes[activity], board.starts[activity]);
            }
        }
        Workbench bench = new Workbench(board, anchors, floor, random, budget);
        for (int activity : components.members) {
            if (!board.placed[activity]
                    && (!insert(bench, activity, detour) || bench.revision.displacement > hopeless)) {
                return null;
            }
        }
        return board.plan();
    }

    private boolean stillFits(Board board, int activity) {
        Mode mode = board.modes[activity];
        long start = board.starts[activity];
        return plant.isWithinCapacity(mode)
                && start == anchors.startOr(activity, start)
                && board.earliest(activity, mode, board.placed) <= start
                && start <= board.latest(activity, mode, board.placed)
                && board.room.fits(activity, mode, start);
    }

    private boolean insert(Workbench bench, int activity, long detour) {
        for (int tried = 0; tried < TRIES; tried++) {
            if (bench.ripple.insert(activity, tried % 2 == 0 ? detour : NEVER - detour, FEWEST_STEPS + plant.size)) {
                bench.revision.keep();
                return true;
            }
            bench.revision.undo();
        }
        return false;
    }
}
