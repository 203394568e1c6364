package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * The order on each machine of a shop, with heads and tails. A topological order is repaired at each move, so that only
 * the heads after the change and the tails before it are measured again.
 */
final class Sequences {
    /** All that it takes to come back to a solution. The order is topological. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    record Snapshot(int[] order, Option[] options, long[] finishes, long cost) {
        long start(int operation) {
            return finishes[operation] - options[operation].duration();
        }

        Plan plan() {
            Mode[] modes = new Mode[order.length];
            long[] starts = new long[order.length];
            Arrays.setAll(modes, operation -> options[operation].mode());
            Arrays.setAll(starts, this::start);
            return new Plan(modes, starts);
        }
    }

    final MachineShop shop;
    final Option[] option;
    final long[] duration;
    final Paths heads;
    final Paths tails;
    /** By machine, its {@link #count} operations in order. */
    final int[][] line;

    final int[] count;
    /** By operation, its place in its line. */
    final int[] place;

    /** All operations, each after those that it waits for. */
    final int[] order;

    private final Budget budget;
    private final int none;
    private final int[] rank;
    private final boolean[] carried;
    private final int[] spare;
    private final long[] keptHeads;
    private long makespan;

    /** The ranks from which and up to which the last change has touched the heads and the tails. */
    private int firstHead;

    private int lastTail;
    private int staleTails = -1;

    Sequences(MachineShop shop, Budget budget) {
        this.shop = shop;
        this.budget = budget;
        none = shop.size;
        option = new Option[none];
        duration = new long[none + 1];
        heads = new Paths(shop.before, duration, 1);
        tails = new Paths(shop.after, duration, -1);
        line = new int[shop.machines][1];
        count = new int[shop.machines];
        place = new int[none];
        order = new int[none];
        rank = new int[none];
        carried = new boolean[none + 1];
        spare = new int[none];
        keptHeads = new long[none];
    }

    long makespan() {
        return makespan;
    }

    long start(int operation) {
        return heads.length[operation] - duration[operation];
    }

    /** The operation at a place of a machine, or none if the place lies outside its line. */
    int at(int machine, int index) {
        return index < 0 || index >= count[machine] ? none : line[machine][index];
    }

    /** How many operations of the machine have finished by then. */
    int finishedBy(int machine, long time) {
        int low = 0;
        for (int high = count[machine]; low < high; ) {
            int middle = (low + high) >>> 1;
            if (heads.length[line[machine][middle]] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void load(Plan plan) {
        int[] byStart = shop.byLags.clone();
        Indices.sort(byStart, plan.starts);
        Option[] options = new Option[none];
        Arrays.setAll(options, operation -> shop.optionFor(operation, plan.modes[operation]));
        budget.spend(80L * none);
        load(byStart, options);
    }

    void load(int[] topological, Option[] options) {
        Arrays.fill(count, 0);
        for (int at = 0; at < none; at++) {
            int operation = topological[at];
            put(operation, at);
            insert(operation, options[operation], count[options[operation].machine()]);
        }
        budget.spend(15L * none);
        firstHead = 0;
        lastTail = none - 1;
        measure();
    }

    Snapshot snapshot(long cost) {
        budget.spend(50 + none);
        return new Snapshot(order.clone(), option.clone(), heads.length.clone(), cost);
    }

    /** Takes the operation out, and puts it in so that it has this place. The move must close no cycle. */
    void move(int operation, Option target, int index) {
        rearrange(operation, target, index);
        measure();
    }

    /** Returns a cost that depends on the heads alone, as it would be after the move. */
    long tryOut(int operation, Option target, int index, LongSupplier cost) {
        Option present = option[operation];
        int presentIndex = place[operation];
        System.arraycopy(heads.length, 0, keptHeads, 0, none);
        rearrange(operation, target, index);
        budget.spend(100 + none / 4 + 3L * heads.measure(order, firstHead));
        long changed = cost.getAsLong();
        rearrange(operation, present, presentIndex);
        System.arraycopy(keptHeads, 0, heads.length, 0, none);
        return changed;
    }

    /** The last rank whose tails have changed since the last call, or -1. */
    int takeStaleTails() {
        int last = staleTails;
        staleTails = -1;
        return last;
    }

    private void rearrange(int operation, Option target, int index) {
        int oldBefore = heads.neighbour[operation];
        int oldAfter = tails.neighbour[operation];
        remove(operation);
        insert(operation, target, index);
        int before = heads.neighbour[operation];
        int after = tails.neighbour[operation];
        int first = rank[operation];
        int last = first;
        if (before != none && rank[before] > last) {
            last = rank[before];
            carry(operation, last, heads);
        } else if (after != none && rank[after] < first) {
            first = rank[after];
            carry(operation, first, tails);
        }
        firstHead = oldAfter == none ? first : Math.min(first, rank[oldAfter]);
        lastTail = oldBefore == none ? last : Math.max(last, rank[oldBefore]);
    }

    private void remove(int operation) {
        int machine = option[operation].machine();
        int[] own = line[machine];
        count[machine]--;
        for (int index = place[operation]; index < count[machine]; index++) {
            own[index] = own[index + 1];
            place[own[index]] = index;
        }
        link(machine, heads.neighbour[operation], tails.neighbour[operation]);
    }

    private void insert(int operation, Option target, int index) {
        int machine = target.machine();
        if (count[machine] == line[machine].length) {
            line[machine] = Arrays.copyOf(line[machine], 2 * count[machine]);
        }
        int[] own = line[machine];
        for (int later = count[machine]++; later > index; later--) {
            own[later] = own[later - 1];
            place[own[later]] = later;
        }
        own[index] = operation;
        place[operation] = index;
        option[operation] = target;
        duration[operation] = target.duration();
        link(machine, at(machine, index - 1), operation);
        link(machine, operation, at(machine, index + 1));
    }

    private void link(int machine, int first, int second) {
        long changeover = shop.changeover(machine, first, second);
        tails.neighbour[first] = second;
        tails.changeover[first] = changeover;
        heads.neighbour[second] = first;
        heads.changeover[second] = changeover;
    }

    /** Moves the operation beyond a rank, together with all on the way whose paths come through it. */
    private void carry(int operation, int beyond, Paths paths) {
        int free = rank[operation];
        int taken = 0;
        budget.spend(5L * Math.abs(beyond - free));
        for (int at = free; at != beyond + paths.step; at += paths.step) {
            int met = order[at];
            if (met == operation || carried[paths.neighbour[met]] || paths.lags.anyOf(met, carried)) {
                carried[met] = true;
                spare[taken++] = met;
            } else {
                put(met, free);
                free += paths.step;
            }
        }
        for (int i = 0; i < taken; i++) {
            carried[spare[i]] = false;
            put(spare[i], free + i * paths.step);
        }
    }

    private void put(int operation, int at) {
        order[at] = operation;
        rank[operation] = at;
    }

    private void measure() {
        staleTails = Math.max(staleTails, lastTail);
        int measured = heads.measure(order, firstHead) + tails.measure(order, lastTail);
        makespan = 0;
        for (int machine = 0; machine < count.length; machine++) {
            makespan = Math.max(makespan, heads.length[at(machine, count[machine] - 1)]);
        }
        budget.spend(100 + 3L * measured + 2L * count.length);
    }
}
