package org.netzplan.engine.internal.steady;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.plant.Deadlines;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * A local search on the displacement. Rounds that take only gains go on while they find some. After one that does not
 * comes a round of annealing, which begins at the best plan.
 */
final class Steadying {
    private static final int LEAST_MOVES = 40;
    private static final int MOVES_PER_STRAY = 4;

    /** The rounds without a gain after which ties count as settled. */
    private static final int PATIENCE = 20;

    private final Workbench bench;
    private final Board board;
    private final Steadiest best;
    private final boolean keepsObjective;
    private final Nudges nudges;
    private final SplittableRandom random;
    private final Budget budget;
    private final long scale;

    private Steadiness present;
    private double heat;

    /** @param keepsObjective whether the objective ranks above the displacement */
    Steadying(Workbench bench, Steadiest best, boolean keepsObjective, SplittableRandom random, Budget budget) {
        this.bench = bench;
        this.best = best;
        this.keepsObjective = keepsObjective;
        this.random = random;
        this.budget = budget;
        board = bench.board;
        long work =
                Stream.of(board.modes).mapToLong(mode -> mode.pace.duration()).sum();
        scale = Math.max(1, work / Math.max(1, board.plant.size));
        nudges = new Nudges(bench, scale, random);
        present = score();
    }

    /** Lets every activity of the board's plan go as near home as it can on its own. */
    void settle() {
        bench.spots.lastFinish = keepsObjective ? finishesKeepingObjective() : null;
        bench.settling.all();
        bench.revision.keep();
        present = score();
        best.offer(board.plan(), present);
    }

    /** Goes on for about that much work. */
    void run(long work) {
        for (long stop = budget.used() + work; budget.used() < stop; ) {
            round();
        }
    }

    /** For the machines and the objective, once the displacement can be no less. */
    void runWhileItGains() {
        for (int idle = 0; idle < PATIENCE; ) {
            idle = round() ? 0 : idle + 1;
        }
    }

    /** Returns whether the best plan got better. */
    private boolean round() {
        if (best.ranking.compare(present, best.score()) > 0) {
            bench.revision.become(best.plan());
        }
        Steadiness before = best.score();
        settle();
        int[] strays = Indices.where(board.plant.size, activity -> !bench.revision.isHome(activity));
        long[] guard = bench.spots.lastFinish;
        int moves = strays.length == 0 ? 0 : LEAST_MOVES + MOVES_PER_STRAY * strays.length;
        budget.neighbourhoods++;
        for (int move = 0; move < moves; move++) {
            // Now and then one order may become tardier, if another makes up for it.
            bench.spots.lastFinish = random.nextInt(4) == 0 ? null : guard;
            double temperature = heat * (moves - move) / moves;
            long slack = (long) (-temperature * StrictMath.log(1 - random.nextDouble()));
            if (nudges.tryFor(strays[random.nextInt(strays.length)]) && accepts(slack)) {
                bench.revision.keep();
            } else {
                bench.revision.undo();
            }
            budget.spend(200);
        }
        boolean gained = best.ranking.compare(best.score(), before) < 0;
        heat = gained ? 0 : 2 * random.nextDouble() * (double) scale;
        return gained;
    }

    private boolean accepts(long slack) {
        if (!keepsObjective && bench.revision.displacement > present.displacement() + slack) {
            return false;
        }
        Steadiness score = score();
        if (best.ranking.compare(score, present.withMoreDisplacement(slack)) > 0) {
            return false;
        }
        present = score;
        if (best.isBeatenBy(score)) {
            best.offer(board.plan(), score);
        }
        return true;
    }

    private Steadiness score() {
        Revision revision = bench.revision;
        budget.spend(2L * board.plant.size);
        return new Steadiness(revision.displacement, revision.changes, best.costOf(board.finishes), revision.detours);
    }

    private long[] finishesKeepingObjective() {
        if (board.plant.project.dueDates().isEmpty()) {
            return Indices.filled(board.plant.size, best.costOf(board.finishes).makespan());
        }
        return Deadlines.keepingCost(board.plant.project.dueDates(), board.finishes);
    }
}
