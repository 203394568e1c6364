package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.stream.IntStream;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Overshoot;

/**
 * Cuts short a cycle of pushes. Its bounds would rise by its length each time round, which with fine time units can
 * mean millions of rounds.
 *
 * <p>A cycle of arcs alone is a conflict. A push by the timetable says "after one of these blockers", and lies on the
 * cycle through the blocker that ends first. Not all of those links can hold, so one of the pushed activities must wait
 * for another blocker, and the bounds jump to where the first of them would.
 */
final class Creep {
    /** A side that is pushed this often at one level is suspect. */
    private static final int SUSPICIOUS_PUSHES = 12;

    private static final int MOST_ROUNDS = 50_000;

    private final Model model;
    private final Trail trail;
    private final Differences differences;
    private final OpeningHours openingHours;
    private final Overload overload;
    private final Deductions deductions;
    private final Budget budget;
    private final int[] pushes;
    private final long[] visitedIn;

    private final Literals blockers = new Literals();
    private long walks;

    Creep(Model model, Trail trail, Differences differences, Overload overload, Deductions deductions, Budget budget) {
        this.deductions = deductions;
        this.model = model;
        this.trail = trail;
        this.differences = differences;
        this.openingHours = new OpeningHours(model, trail);
        this.overload = overload;
        this.budget = budget;
        pushes = new int[2 * model.firstChoice];
        visitedIn = new long[2 * model.firstChoice];
    }

    /** Returns false on a conflict. */
    boolean notice(int event) {
        int side = trail.side[event];
        if (side >= pushes.length) {
            return true;
        }
        int previous = trail.previous[event];
        pushes[side] = previous >= 0 && trail.level[previous] == trail.depth ? pushes[side] + 1 : 1;
        if (pushes[side] % SUSPICIOUS_PUSHES != 0) {
            return true;
        }
        walks++;
        for (; side >= 0 && visitedIn[side] != walks; side = pusherOf(side)) {
            visitedIn[side] = walks;
            budget.spend(20);
        }
        return side < 0 || (model.graph.plain ? jump(side) : jumpUnderCalendars(side));
    }

    private int lastPush(int side) {
        int event = trail.newest[side];
        return event >= 0 && trail.cause[event] == Trail.CALENDAR ? trail.previous[event] : event;
    }

    /** The side whose bound pushed this one last, or -1. */
    private int pusherOf(int side) {
        int event = lastPush(side);
        if (event >= 0 && trail.cause[event] == Trail.ARC) {
            return differences.source(trail.reference[event]);
        }
        if (event < 0 || trail.cause[event] != Trail.TIMETABLE || !model.graph.plain) {
            return -1;
        }
        blockers.size = 0;
        overload.explain(event, trail.after[event], blockers);
        int first = -1;
        long least = NEVER;
        for (int i = 1; i < blockers.size; i++) {
            int blocker = blockers.side[i];
            long reach = trail.boundBefore(blocker, event) + clearance(blocker, side);
            if ((blocker & 1) == (side & 1) && reach < least) {
                least = reach;
                first = blocker;
            }
        }
        return first;
    }

    /** How far beyond the blocker's bound the pushed side must be to get past it. */
    private long clearance(int blocker, int pushed) {
        return model.network.timing.duration[((pushed & 1) == 0 ? blocker : pushed) / 2];
    }

    private boolean jumpUnderCalendars(int onCycle) {
        IntList edges = new IntList();
        for (int side = onCycle; edges.isEmpty() || side != onCycle; side = pusherOf(side)) {
            edges.add(trail.reference[lastPush(side)]);
        }
        int[] arcs = IntStream.of(edges.toArray()).map(edge -> edge / 2).toArray();
        Literals conditions = new Literals();
        IntStream.of(arcs).forEach(arc -> model.addChoice(arc, conditions));
        if (Overshoot.ofCycle(model.graph, arcs) > 0) {
            return deductions.fail(conditions);
        }
        long beyond = 1 - trail.bound[onCycle ^ 1];
        long target = Math.min(beyond, goRound(edges, trail.bound[onCycle], beyond));
        conditions.add(onCycle, trail.bound[onCycle]);
        return target <= trail.bound[onCycle] || deductions.raise(onCycle, target, conditions);
    }

    /** Where a break may let the cycle hold, only going round tells. Here that leaves nothing on the trail. */
    private long goRound(IntList backwards, long first, long beyond) {
        long reached = first;
        for (int round = 0; round < MOST_ROUNDS && reached < beyond; round++) {
            long next = reached;
            for (int i = backwards.size() - 1; i >= 0; i--) {
                int edge = backwards.get(i);
                next = openingHours.nextOpen(differences.target(edge), differences.push(edge, next));
            }
            budget.spend(40L * backwards.size());
            if (next <= reached) {
                break;
            }
            reached = next;
        }
        return reached;
    }

    private boolean jump(int onCycle) {
        Literals conditions = new Literals();
        // The other blockers, each with the distance from its side to the one that jumps.
        Literals others = new Literals();
        long target = NEVER;
        long length = 0;
        int side = onCycle;
        do {
            int event = lastPush(side);
            int pusher = pusherOf(side);
            if (trail.cause[event] == Trail.ARC) {
                model.addChoice(trail.reference[event] / 2, conditions);
                length += model.graph.arcs.weight[trail.reference[event] / 2];
            } else {
                target = Math.min(target, length + overload.nextChangeOfReservations(event));
                sortBlockers(side, pusher, length, conditions, others);
                length += clearance(pusher, side);
            }
            side = pusher;
        } while (side != onCycle);
        for (int i = 0; i < others.size; i++) {
            target = Math.min(target, trail.bound[others.side[i]] + others.value[i]);
        }
        if (length > 0 && target == NEVER) {
            return deductions.fail(conditions);
        }
        target = Math.min(target, 1 - trail.bound[onCycle ^ 1]);
        if (length <= 0 || target <= trail.bound[onCycle]) {
            return true;
        }
        for (int i = 0; i < others.size; i++) {
            conditions.add(others.side[i], target - others.value[i]);
        }
        return deductions.raise(onCycle, target, conditions);
    }

    private void sortBlockers(int side, int pusher, long distance, Literals conditions, Literals others) {
        for (int i = 0; i < blockers.size; i++) {
            int blocker = blockers.side[i];
            conditions.add(blocker, blockers.value[i]);
            if (i > 0 && (blocker & 1) == (side & 1) && blocker != pusher) {
                others.add(blocker, distance + clearance(blocker, side));
            }
        }
    }
}
