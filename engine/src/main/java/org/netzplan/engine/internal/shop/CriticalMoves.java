package org.netzplan.engine.internal.shop;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.support.Budget;

/**
 * Lists the moves on one critical path, each with the longest path through what it changes, as told by the present
 * heads and tails. Within a block these are the moves of Zhang, Li, Guan and Rao (2007): an inner operation to either
 * end, or an end to the inside. Changes of machine follow Mastrolilli and Gambardella (2000). None closes a cycle.
 */
final class CriticalMoves implements Neighbourhood {
    private final Sequences sequences;
    private final MachineShop shop;
    private final Paths heads;
    private final Paths tails;
    private final long[] duration;
    private final SplittableRandom random;
    private final Budget budget;
    private long work;

    CriticalMoves(Sequences sequences, SplittableRandom random, Budget budget) {
        this.sequences = sequences;
        this.shop = sequences.shop;
        this.heads = sequences.heads;
        this.tails = sequences.tails;
        this.duration = sequences.duration;
        this.random = random;
        this.budget = budget;
    }

    @Override
    public long cost() {
        return sequences.makespan();
    }

    @Override
    public long partOf(Objective.Cost cost) {
        return cost.makespan();
    }

    /** Follows a critical path back from the end, taking any of several at random. */
    @Override
    public void list(Judge judge) {
        work = 2L * shop.machines;
        for (int last = criticalEnd(), operation = last; operation != shop.size; ) {
            if (shop.options[operation].length > 1) {
                reassign(judge, operation);
            }
            long start = sequences.start(operation);
            int byLag = criticalLag(operation, start);
            int neighbour = heads.neighbour[operation];
            if (neighbour != shop.size
                    && heads.byMachine(operation) == start
                    && (byLag == shop.size || random.nextBoolean())) {
                operation = neighbour;
            } else {
                reorder(judge, operation, last);
                operation = byLag;
                last = byLag;
            }
            work += 12;
        }
        budget.spend(work);
    }

    private int criticalEnd() {
        int end = shop.size;
        for (int machine = 0, ties = 0; machine < shop.machines; machine++) {
            int last = sequences.at(machine, sequences.count[machine] - 1);
            if (heads.length[last] == sequences.makespan() && random.nextInt(++ties) == 0) {
                end = last;
            }
        }
        return end;
    }

    private int criticalLag(int operation, long start) {
        Precedences lags = heads.lags;
        int found = shop.size;
        int entry = operation;
        do {
            if (heads.length[lags.other[entry]] + lags.gap[entry] == start
                    && (found == shop.size || random.nextBoolean())) {
                found = lags.other[entry];
            }
            entry = lags.next[entry];
        } while (entry != Precedences.LAST);
        return found;
    }

    private void reorder(Judge judge, int first, int last) {
        if (first == last) {
            return;
        }
        if (shop.hasChangeovers) {
            // A changeover can be saved anywhere in a block, or just outside it.
            for (int operation = first; operation != tails.neighbour[last]; operation = tails.neighbour[operation]) {
                jumps(judge, operation, last, heads, tails);
                jumps(judge, operation, first, tails, heads);
            }
            return;
        }
        // Nothing is gained at an end of a block that is an end of the plan.
        boolean opensPlan = sequences.start(first) == 0;
        boolean closesPlan = tails.length[last] == duration[last];
        boolean pair = tails.neighbour[first] == last;
        if (!opensPlan || pair) {
            jumps(judge, first, last, heads, tails);
        }
        if (!pair && !opensPlan) {
            jumpsToEnd(judge, last, first, tails, heads);
        }
        if (!pair && !closesPlan) {
            jumps(judge, last, first, tails, heads);
            jumpsToEnd(judge, first, last, heads, tails);
        }
    }

    /** The operation jumps over one, two or more neighbours, up to the end of the block. */
    private void jumps(Judge judge, int operation, int end, Paths behind, Paths ahead) {
        Option option = sequences.option[operation];
        int machine = option.machine();
        long in = behind.byLags(operation);
        long out = ahead.byLags(operation);
        int previous = behind.neighbour[operation];
        long time = behind.length[previous];
        long saved = behind.changeover[operation]
                + ahead.changeover[operation]
                - changeover(machine, previous, ahead.neighbour[operation], behind);
        long longest = 0;
        for (int passed = operation; passed != end; previous = passed) {
            passed = ahead.neighbour[passed];
            if (ahead.mayReach(operation, passed, behind)) {
                return;
            }
            time = Math.max(time + changeover(machine, previous, passed, behind), behind.byLags(passed))
                    + duration[passed];
            longest = Math.max(longest, time + ahead.byLags(passed));
            int next = ahead.neighbour[passed];
            long into = changeover(machine, passed, operation, behind);
            long onward = changeover(machine, operation, next, behind);
            long through = Math.max(time + into, in) + duration[operation] + Math.max(out, onward + ahead.length[next]);
            long extra = into + onward - ahead.changeover[passed] - saved;
            judge.consider(operation, option, sequences.place[passed], Math.max(longest, through), extra);
            work += shop.hasChangeovers ? 30 : 20;
        }
    }

    private long changeover(int machine, int from, int to, Paths behind) {
        return behind.step > 0 ? shop.changeover(machine, from, to) : shop.changeover(machine, to, from);
    }

    /** Each inner operation jumps beyond the end. What it passes is summed up in four lengths, from the end inwards. */
    private void jumpsToEnd(Judge judge, int begin, int end, Paths behind, Paths ahead) {
        long beyond = ahead.byMachine(end);
        long across = 0;
        long lagToExit = 0;
        long entryToLag = 0;
        long lagToLag = 0;
        for (int passed = end; behind.neighbour[passed] != begin; passed = behind.neighbour[passed]) {
            long in = behind.byLags(passed);
            across += duration[passed];
            lagToExit = Math.max(lagToExit, in + across);
            entryToLag = duration[passed] + Math.max(entryToLag, ahead.byLags(passed));
            lagToLag = Math.max(lagToLag, in + entryToLag);
            int operation = behind.neighbour[passed];
            if (passed != end && !ahead.mayReach(operation, end, behind)) {
                long entry = behind.byMachine(operation);
                long through = Math.max(Math.max(entry + across, lagToExit), behind.byLags(operation))
                        + duration[operation]
                        + Math.max(beyond, ahead.byLags(operation));
                long estimate = Math.max(through, Math.max(lagToLag, entry + entryToLag));
                judge.consider(operation, sequences.option[operation], sequences.place[end], estimate, 0);
            }
            work += 20;
        }
    }

    private void reassign(Judge judge, int operation) {
        Option present = sequences.option[operation];
        long in = heads.byLags(operation);
        long out = tails.byLags(operation);
        int before = heads.neighbour[operation];
        int after = tails.neighbour[operation];
        long closing = shop.changeover(present.machine(), before, after);
        long left = heads.length[before] + closing + tails.length[after];
        long saved = heads.changeover[operation] + present.duration() + tails.changeover[operation] - closing;
        for (Option target : shop.options[operation]) {
            if (target.machine() != present.machine()) {
                insertions(judge, operation, target, in, out, left, saved);
            } else if (target.duration() < present.duration()) {
                long extra = target.duration() - present.duration();
                judge.consider(operation, target, sequences.place[operation], sequences.makespan() + extra, extra);
            }
        }
    }

    /** Tries the places from the last that does not delay the operation to the first that does not lengthen its tail. */
    private void insertions(Judge judge, int operation, Option target, long in, long out, long left, long saved) {
        int machine = target.machine();
        int place = sequences.finishedBy(machine, in);
        int previous = sequences.at(machine, place - 1);
        work += 25;
        while (previous == shop.size || !tails.mayReach(operation, previous, heads)) {
            int next = sequences.at(machine, place);
            if (next == shop.size || !heads.mayReach(operation, next, tails)) {
                long into = shop.changeover(machine, previous, operation);
                long onward = shop.changeover(machine, operation, next);
                long through = Math.max(in, heads.length[previous] + into)
                        + target.duration()
                        + Math.max(out, onward + tails.length[next]);
                long extra = into + target.duration() + onward - shop.changeover(machine, previous, next) - saved;
                judge.consider(operation, target, place, Math.max(left, through), extra);
            }
            work += shop.hasChangeovers ? 25 : 15;
            if (next == shop.size || tails.length[next] <= out) {
                return;
            }
            previous = next;
            place++;
        }
    }
}
