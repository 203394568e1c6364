package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.support.Budget;

/** Finds a schedule of a {@link Model} or proves that there is none. It can pause, and keeps what it has learned. */
public final class Search {
    private static final int RESTART_UNIT = 50;

    public enum Answer {
        FOUND,
        NONE,
        PAUSED
    }

    private final Model model;
    private final Budget budget;
    private final Trail trail;
    private final Differences differences;
    private final OpeningHours openingHours;
    private final Timetabling timetabling;
    private final SumLimits sums;
    private final Deductions deductions;
    private final Creep creep;
    private final Clauses clauses;
    private final Branching branching;
    private final Learning learning;
    private final long[] solution;
    private int propagated;
    /** Whether no schedule is left within the limits. */
    private boolean closed;

    private int restarts;
    private long conflictsToRestart = RESTART_UNIT;

    public Search(Model model, Budget budget) {
        this.model = model;
        this.budget = budget;
        trail = new Trail(model.bounds.clone());
        differences = new Differences(model, trail, budget);
        openingHours = new OpeningHours(model, trail);
        timetabling = new Timetabling(model.network, trail, budget);
        sums = new SumLimits(model, trail, budget);
        deductions = new Deductions(trail, budget);
        creep = new Creep(model, trail, differences, timetabling.reason, deductions, budget);
        clauses = new Clauses(trail, budget);
        branching = new Branching(model, trail, budget);
        Reason[] reasons = new Reason[Trail.CAUSES];
        reasons[Trail.CLAUSE] = clauses;
        reasons[Trail.ARC] = differences::explainPush;
        reasons[Trail.ARC_IMPOSSIBLE] = (event, needed, into) -> differences.explainImpossible(event, into);
        reasons[Trail.CALENDAR] = openingHours;
        reasons[Trail.TIMETABLE] = timetabling.reason;
        reasons[Trail.SUM] = sums;
        reasons[Trail.DEDUCTION] = deductions.reason;
        learning = new Learning(trail, reasons, clauses, branching, budget);
        solution = new long[model.options.isEmpty() ? model.network.size : model.variables];
        closed = !model.clauses.stream().allMatch(clauses::require);
        for (int side = 0; side < 2 * model.firstChoice && !closed; side++) {
            timetabling.notice(side);
            closed = !differences.propagate(side);
        }
    }

    /** Makes the search look near these values first: of the starts, or of all variables. */
    public void follow(long[] values) {
        branching.follow(values);
    }

    /** Rules out longer schedules for good. */
    public void limitMakespan(long makespan) {
        if (!closed && !isStalled() && makespan < trail.upper(model.makespan)) {
            closed = !trail.raise(Trail.upperSide(model.makespan), -makespan, Trail.DECISION, 0, 0);
        }
    }

    /** Rules out for good the schedules in which that sum of the model is greater. */
    public void limitSum(int sum, long limit) {
        sums.lowerTo(sum, limit);
    }

    /** No schedule within the limits is shorter. */
    public long makespanBound() {
        return closed ? NEVER : trail.depth > 0 ? -NEVER : trail.lower(model.makespan);
    }

    /** No schedule within the limits has less of that sum. */
    public long sumBound(int sum) {
        return closed ? Long.MAX_VALUE : trail.depth > 0 ? 0 : sums.certain(sum);
    }

    /** Whether the search has run out of room, and will only ever pause. */
    public boolean isStalled() {
        return trail.isFull() || deductions.isFull();
    }

    /** The starts last found, or with options all variables, which the next one overwrites. */
    public long[] solution() {
        return solution;
    }

    /** Looks for a schedule within the limits that ends by {@code target}, for about that much work. */
    public Answer find(long target, long work) {
        long stop = budget.used() + work;
        if (isStalled()) {
            return Answer.PAUSED;
        }
        while (!closed) {
            if (!propagate()) {
                learn();
            } else if (isStalled()) {
                return Answer.PAUSED;
            } else if (trail.depth == 0 && trail.lower(model.makespan) > target) {
                break;
            } else if (budget.used() >= stop) {
                undoTo(0);
                return Answer.PAUSED;
            } else if (conflictsToRestart <= 0) {
                undoTo(0);
                conflictsToRestart = RESTART_UNIT * luby(++restarts);
            } else if (!decide(target)) {
                Arrays.setAll(solution, trail::lower);
                undoTo(0);
                return Answer.FOUND;
            }
        }
        return Answer.NONE;
    }

    private boolean decide(long target) {
        if (trail.depth == 0) {
            trail.forgetEvents();
            propagated = 0;
            clauses.tidy();
            if (trail.upper(model.makespan) > target) {
                trail.decide(Trail.upperSide(model.makespan), -target);
                return true;
            }
        }
        return branching.decide();
    }

    /** The cheap propagators run to a fixed point before each turn of the dearer ones. */
    private boolean propagate() {
        do {
            while (propagated < trail.events) {
                if (isStalled()) {
                    return true;
                }
                int event = propagated++;
                int side = trail.side[event];
                if (trail.newest[side] != event) {
                    continue;
                }
                timetabling.notice(side);
                if (!creep.notice(event) || !openingHours.propagate(side)) {
                    return false;
                }
                if (trail.newest[side] == event && !(differences.propagate(side) && clauses.propagate(side))) {
                    return false;
                }
            }
            if (!timetabling.propagate() || !sums.propagate()) {
                return false;
            }
            for (int i = 0; i < model.propagators.size() && propagated == trail.events; i++) {
                if (!model.propagators.get(i).propagate(deductions)) {
                    return false;
                }
            }
        } while (propagated < trail.events);
        return true;
    }

    private void learn() {
        budget.conflicts++;
        conflictsToRestart--;
        if (trail.depth == 0 || !learning.analyse()) {
            closed = true;
            return;
        }
        timetabling.forgetChanges();
        undoTo(learning.jumpTo);
        clauses.learn(learning.clause, learning.levels);
        branching.conflictEnded();
    }

    private void undoTo(int depth) {
        int before = trail.events;
        branching.undoTo(depth);
        timetabling.undoTo(depth);
        differences.undoTo(depth);
        trail.undoTo(depth);
        propagated = trail.events;
        budget.spend(20L * (before - trail.events));
    }

    /** The sequence 1, 1, 2, 1, 1, 2, 4, ... of Luby, Sinclair and Zuckerman, from index 0. */
    private static long luby(int index) {
        int place = index + 1;
        while (Integer.bitCount(place + 1) != 1) {
            place -= Integer.highestOneBit(place) - 1;
        }
        return (place + 1L) / 2;
    }
}
