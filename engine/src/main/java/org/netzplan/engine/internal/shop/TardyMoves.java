package org.netzplan.engine.internal.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.support.Budget;

/**
 * Lists the moves on the critical paths of all late due dates. {@link DueTails} tell for each move how late the paths
 * through the changed operations become. That overlooks the paths that then take over, so the few most promising moves
 * are also tried out. No operation changes its machine: where it may, the annealers do better.
 */
final class TardyMoves implements Neighbourhood {
    /** An operation passes at most so many others. */
    private static final int SPAN = 3;

    private static final int TRIALS = 4;

    private record Move(int operation, Option target, int place, long estimate) {}

    private final Sequences sequences;
    private final MachineShop shop;
    private final Paths heads;
    private final Paths tails;
    private final DueTails due;
    private final Objective objective;
    private final Budget budget;
    private final LongSupplier tardiness = this::cost;
    private final List<Move> moves = new ArrayList<>();

    /** By due date: its tardiness, and the lateness of the paths through what a move changes. */
    private final int[] late;

    private final int[] through;

    /** By operation, whether it is on a critical path, and whether one leaves its machine there. */
    private final boolean[] critical;

    private final boolean[] exit;
    private final int[] found;
    private int count;
    private long work;

    TardyMoves(Sequences sequences, Objective objective, Budget budget) {
        this.sequences = sequences;
        this.shop = sequences.shop;
        this.heads = sequences.heads;
        this.tails = sequences.tails;
        this.objective = objective;
        this.budget = budget;
        due = new DueTails(sequences, objective, budget);
        late = new int[objective.due.length];
        through = new int[late.length];
        critical = new boolean[shop.size + 1];
        critical[shop.size] = true;
        exit = new boolean[shop.size + 1];
        found = new int[shop.size];
    }

    @Override
    public long partOf(Objective.Cost cost) {
        return cost.tardiness();
    }

    @Override
    public long cost() {
        long cost = 0;
        for (int date = 0; date < late.length; date++) {
            cost += objective.weight[date] * Math.max(0, completion(lastEnd(date)) - objective.due[date]);
        }
        work += 3L * late.length;
        return cost;
    }

    private DueDate.End lastEnd(int date) {
        DueDate.End[] ends = objective.ends[date];
        DueDate.End last = ends[0];
        for (int i = 1; i < ends.length; i++) {
            last = completion(ends[i]) > completion(last) ? ends[i] : last;
        }
        return last;
    }

    private long completion(DueDate.End end) {
        return heads.length[end.activity()] + end.rest();
    }

    @Override
    public void list(Judge judge) {
        due.measure();
        findCriticalPaths();
        moves.clear();
        for (int i = 0; i < count; i++) {
            reorder(found[i]);
        }
        for (int trials = 0; trials < TRIALS && !moves.isEmpty(); ) {
            Move move = takeBest();
            long cost = move.estimate;
            if (cost > judge.bar()) {
                break;
            }
            if (!judge.forbids(move.operation, move.target, move.place, cost)) {
                cost = sequences.tryOut(move.operation, move.target, move.place, tardiness);
                trials += judge.forbids(move.operation, move.target, move.place, cost) ? 0 : 1;
            }
            judge.consider(move.operation, move.target, move.place, cost, 0);
        }
        budget.spend(work);
        work = 0;
    }

    private Move takeBest() {
        int best = 0;
        for (int i = 1; i < moves.size(); i++) {
            best = moves.get(i).estimate < moves.get(best).estimate ? i : best;
        }
        work += 20 + 2L * moves.size();
        Move move = moves.get(best);
        moves.set(best, moves.get(moves.size() - 1));
        moves.remove(moves.size() - 1);
        return move;
    }

    private void findCriticalPaths() {
        for (; count > 0; count--) {
            critical[found[count - 1]] = false;
            exit[found[count - 1]] = false;
        }
        for (int date = 0; date < late.length; date++) {
            DueDate.End end = lastEnd(date);
            late[date] = (int) Math.max(0, completion(end) - objective.due[date]);
            if (late[date] > 0) {
                follow(end.activity());
            }
        }
        work += 10L * late.length + 15L * count;
    }

    private void follow(int end) {
        exit[end] = true;
        for (int operation = end; !critical[operation]; ) {
            critical[operation] = true;
            found[count++] = operation;
            if (waitsForMachine(operation)) {
                operation = heads.neighbour[operation];
            } else {
                operation = heads.lags.farthest(operation, heads.length);
                exit[operation] = true;
            }
        }
    }

    private boolean waitsForMachine(int operation) {
        return heads.neighbour[operation] != shop.size && heads.byMachine(operation) > heads.byLags(operation);
    }

    /** Without changeovers, only a change at the beginning of a block or at an exit from it can gain. */
    private void reorder(int last) {
        int first = last;
        for (int span = 1; span <= SPAN && waitsForMachine(first); span++) {
            first = heads.neighbour[first];
            if (exit[last] || shop.hasChangeovers || !waitsForMachine(first)) {
                if (!heads.mayReach(last, first, tails)) {
                    jump(last, first, last);
                }
                if (span > 1 && !tails.mayReach(first, last, heads)) {
                    jump(first, first, last);
                }
            }
        }
    }

    /** One end of a row of operations jumps beyond the other. */
    private void jump(int operation, int first, int last) {
        Option option = sequences.option[operation];
        int machine = option.machine();
        int from = sequences.place[first];
        int length = sequences.place[last] - from + 1;
        int previous = heads.neighbour[first];
        long time = heads.length[previous];
        int[] sofar = due.row[shop.size];
        for (int i = 0, at = operation == first ? 1 : length - 1; i < length; i++, at = at + 1 == length ? 0 : at + 1) {
            int next = sequences.line[machine][from + at];
            time = Math.max(time + shop.changeover(machine, previous, next), heads.byLags(next))
                    + sequences.duration[next];
            DueTails.longer(through, sofar, 0, due.lagRow[next], (int) time + due.lagGap[next]);
            sofar = through;
            previous = next;
        }
        int beyond = tails.neighbour[last];
        long estimate = estimate(first, beyond, time + shop.changeover(machine, previous, beyond));
        moves.add(new Move(operation, option, sequences.place[operation == first ? last : first], estimate));
        work += length * (12L + late.length / 2);
    }

    /**
     * The cost with the paths in {@link #through}, and those from an operation that starts at this time. A due date is
     * taken to stay as late as it is, unless its critical path leads through the first operation that is changed.
     */
    private long estimate(int changed, int next, long time) {
        int[] before = due.row[changed];
        int[] onward = due.row[next];
        int start = (int) sequences.start(changed);
        long[] weight = objective.weight;
        long cost = 0;
        for (int date = 0; date < late.length; date++) {
            int stays = late[date] & ((start + before[date] - late[date]) >> 31);
            cost += weight[date] * Math.max(stays, Math.max(through[date], (int) time + onward[date]));
        }
        work += 25 + late.length;
        return cost;
    }
}
