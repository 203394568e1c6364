package org.netzplan.engine.internal.move;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Deadlines;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Gives each activity its own way back where that fits between the others and costs nothing. */
public final class OwnWays {
    /** Bounds the look for pool members, for one activity. */
    private static final int MOST_TRIALS = 200;

    private static final int MOST_SWEEPS = 3;

    private final Plant plant;
    private final Board board;

    /** By activity, the last finish that worsens neither the tardiness nor the makespan. */
    private final long[] lastFinish;

    private int trials;

    private OwnWays(Plant plant, Plan plan, Budget budget) {
        this.plant = plant;
        board = Board.of(plant, plan, budget);
        long[] finishes = plan.finishes();
        long makespan = LongStream.of(finishes).reduce(0, Math::max);
        lastFinish = Deadlines.keepingCost(plant.project.dueDates(), finishes);
        Arrays.setAll(lastFinish, activity -> Math.min(lastFinish[activity], makespan));
    }

    public static Plan restored(Plant plant, Plan plan, Budget budget) {
        int[] strays = IntStream.of(plan.order())
                .filter(activity -> plan.modes[activity].way != 0)
                .toArray();
        if (strays.length == 0) {
            return plan;
        }
        OwnWays ways = new OwnWays(plant, plan, budget);
        for (int sweep = 0, before = -1; sweep < MOST_SWEEPS && strays.length != before; sweep++) {
            before = strays.length;
            strays = IntStream.of(strays)
                    .filter(activity -> !ways.restore(activity))
                    .toArray();
        }
        return ways.board.plan();
    }

    private boolean restore(int activity) {
        Mode given = board.modes[activity];
        long start = board.starts[activity];
        board.lift(activity);
        trials = 0;
        if (place(activity, plant.mode(activity, 0))) {
            if (board.stranded(given, start) == Board.NONE) {
                return true;
            }
            board.lift(activity);
        }
        board.put(activity, given, start);
        return false;
    }

    /** Adds members one pool after the other, for as long as what is chosen fits. */
    private boolean place(int activity, Mode mode) {
        long last = Math.min(
                board.latest(activity, mode, board.placed), mode.pace.lastStartToFinishBy(lastFinish[activity]));
        long start = ++trials > MOST_TRIALS || !plant.isWithinCapacity(mode)
                ? Room.NOWHERE
                : board.room.first(activity, mode, board.earliest(activity, mode, board.placed), last);
        if (start == Room.NOWHERE) {
            return false;
        }
        List<Way.PoolDemand> demands = plant.activities[activity].own().poolDemands();
        if (mode.members.length == demands.size()) {
            board.put(activity, mode, start);
            return true;
        }
        return IntStream.of(plant.pools[demands.get(mode.members.length).pool()])
                .anyMatch(member -> place(activity, plant.with(activity, mode, member)));
    }
}
