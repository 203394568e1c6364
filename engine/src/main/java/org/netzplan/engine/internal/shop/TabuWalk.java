package org.netzplan.engine.internal.shop;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.shop.MachineShop.Option;

/**
 * Makes the best move of a {@link Neighbourhood} that undoes no recent one. For a while, two operations that changed
 * places may not change back, and one may not return to the machine that it left, unless that promises a record.
 */
final class TabuWalk implements Neighbourhood.Judge {
    private static final int MEMORY_BITS = 14;
    private static final int TENURE = 5;
    private static final int TENURE_SPREAD = 6;
    private static final int MACHINE_TENURE = 10;
    /** What a unit of added work counts beside a unit of the estimate. */
    private static final int WORK_SIXTEENTHS = 4;

    private static final class Move {
        int operation;
        int place;

        @Nullable
        Option target;

        void set(int moved, Option option, int index) {
            operation = moved;
            target = option;
            place = index;
        }
    }

    private final Sequences sequences;
    private final Neighbourhood moves;
    private final SplittableRandom random;
    /** By a hash of what is forbidden, the step from which it is allowed again. A collision only forbids too much. */
    private final long[] allowedFrom = new long[1 << MEMORY_BITS];

    private final Move chosen = new Move();
    private final Move lastResort = new Move();
    private long steps;
    private long record;
    private long leastScore;
    private int ties;
    private int forbidden;

    TabuWalk(Sequences sequences, Neighbourhood moves, SplittableRandom random) {
        this.sequences = sequences;
        this.random = random;
        this.moves = moves;
    }

    void forget() {
        steps += 1000;
    }

    /** False if there is no move at all. */
    boolean step(long costToBeat) {
        record = costToBeat;
        leastScore = Long.MAX_VALUE;
        forbidden = 0;
        chosen.target = null;
        lastResort.target = null;
        moves.list(this);
        Move move = chosen.target == null ? lastResort : chosen;
        Option target = move.target;
        if (target == null) {
            return false;
        }
        steps++;
        forbidUndoing(move.operation, target, move.place);
        sequences.move(move.operation, target, move.place);
        return true;
    }

    @Override
    public void consider(int operation, Option target, int place, long estimate, long extraWork) {
        long score = 16 * estimate + WORK_SIXTEENTHS * extraWork;
        if (score <= leastScore) {
            weigh(operation, target, place, estimate, score);
        }
    }

    @Override
    public long bar() {
        return leastScore / 16;
    }

    @Override
    public boolean forbids(int operation, Option target, int place, long estimate) {
        return estimate >= record && undoes(operation, target, place);
    }

    private void weigh(int operation, Option target, int place, long estimate, long score) {
        if (forbids(operation, target, place, estimate)) {
            if (chosen.target == null && random.nextInt(++forbidden) == 0) {
                lastResort.set(operation, target, place);
            }
            return;
        }
        ties = score < leastScore ? 1 : ties + 1;
        leastScore = score;
        if (ties == 1 || random.nextInt(ties) == 0) {
            chosen.set(operation, target, place);
        }
    }

    private boolean undoes(int operation, Option target, int place) {
        int machine = sequences.option[operation].machine();
        if (target.machine() != machine) {
            return allowedFrom[hash(operation, ~target.machine())] > steps;
        }
        int[] line = sequences.line[machine];
        int from = sequences.place[operation];
        for (int at = from + 1; at <= place; at++) {
            if (allowedFrom[hash(line[at], operation)] > steps) {
                return true;
            }
        }
        for (int at = place; at < from; at++) {
            if (allowedFrom[hash(operation, line[at])] > steps) {
                return true;
            }
        }
        return false;
    }

    private void forbidUndoing(int operation, Option target, int place) {
        int machine = sequences.option[operation].machine();
        if (target.machine() != machine) {
            allowedFrom[hash(operation, ~machine)] = steps + MACHINE_TENURE + random.nextInt(MACHINE_TENURE);
            return;
        }
        long until = steps + TENURE + random.nextInt(TENURE_SPREAD);
        int[] line = sequences.line[machine];
        int from = sequences.place[operation];
        for (int at = from + 1; at <= place; at++) {
            allowedFrom[hash(operation, line[at])] = until;
        }
        for (int at = place; at < from; at++) {
            allowedFrom[hash(line[at], operation)] = until;
        }
    }

    private static int hash(int first, int second) {
        return ((first * 0x2545F491 + second) * 0x9E3779B9) >>> (Integer.SIZE - MEMORY_BITS);
    }
}
