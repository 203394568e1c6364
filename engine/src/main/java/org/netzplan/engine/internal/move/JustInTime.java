package org.netzplan.engine.internal.move;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.plant.Deadlines;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Components;

/**
 * Moves work as late as it can go, from the end of the plan to its beginning and in its modes. An activity takes the
 * last gap that has room, so it passes work that is due sooner. A cycle structure first moves as a whole. The plan is
 * feasible after every move.
 */
public final class JustInTime {
    /** Each pass opens gaps for work that was passed, and after a few there is none. */
    private static final int MOST_PASSES = 30;

    private static final int STEPS = 200;
    private static final int STEPS_PER_MEMBER = 30;

    private final Plant plant;
    private final Board board;

    /** By activity, the greatest start that the due dates or the makespan allow. */
    private final long[] limit;

    private JustInTime(Plant plant, Plan plan, List<DueDate> dates, Preferences preferences, Budget budget) {
        this.plant = plant;
        board = Board.of(plant, plan, budget);
        limit = Deadlines.keeping(dates, board.finishes);
        boolean[] dated = dated(limit);
        long makespan = Math.max(
                preferences.leastMakespan(), Arrays.stream(board.finishes).max().orElse(0));
        for (int activity = 0; activity < plant.size; activity++) {
            long end = dated[activity] ? limit[activity] : makespan;
            limit[activity] = end >= NEVER ? NEVER : plan.modes[activity].pace.lastStartToFinishBy(end);
        }
        Previous previous = preferences.previous();
        if (previous != null && previous.aim() == Previous.Aim.REPAIR) {
            previous.slots().forEach(slot -> limit[slot.activity()] = plan.starts[slot.activity()]);
        }
    }

    /**
     * The plan with its work moved as late as it can go.
     *
     * @param components of a graph with an arc for every lag
     */
    public static Plan of(
            Plant plant,
            Plan plan,
            Components components,
            List<DueDate> dates,
            Preferences preferences,
            Budget budget) {
        JustInTime shifter = new JustInTime(plant, plan, dates, preferences, budget);
        boolean moved = true;
        for (int pass = 0; pass < MOST_PASSES && moved; pass++) {
            moved = false;
            int[] order = shifter.forwards(components);
            for (int i = order.length - 1; i >= 0; i--) {
                moved |= shifter.postpone(components.membersOf(order[i]));
            }
        }
        return shifter.board.plan();
    }

    /** Who leads to a due date or a deadline. A lag back in time is a maximal one, and leads nowhere. */
    private boolean[] dated(long[] lastFinish) {
        boolean[] dated = new boolean[plant.size];
        IntList open = new IntList();
        for (int activity = 0; activity < plant.size; activity++) {
            dated[activity] =
                    lastFinish[activity] < NEVER || plant.activities[activity].deadline() != Activity.UNBOUNDED;
            if (dated[activity]) {
                open.add(activity);
            }
        }
        while (!open.isEmpty()) {
            int head = open.removeLast();
            for (Lag lag : plant.lagsInto[head]) {
                int tail = lag.from();
                if (!dated[tail]
                        && board.starts[tail] <= board.starts[head]
                        && lag.holdsFor(board.modes[tail].way, board.modes[head].way)) {
                    dated[tail] = true;
                    open.add(tail);
                }
            }
        }
        return dated;
    }

    /** The components by their last start, but none before one that it follows. */
    private int[] forwards(Components components) {
        long[] key = Indices.filled(components.count, -NEVER);
        for (int activity : components.members) {
            int component = components.of[activity];
            key[component] = Math.max(key[component], board.starts[activity]);
            for (Lag lag : plant.lagsInto[activity]) {
                key[component] = Math.max(key[component], key[components.of[lag.from()]]);
            }
        }
        int[] order = Indices.upTo(components.count);
        Indices.sort(order, key);
        return order;
    }

    private boolean postpone(int[] members) {
        Indices.sort(members, board.starts);
        boolean moved = members.length > 1 && postponeTogether(members);
        for (int i = members.length - 1; i >= 0; i--) {
            moved |= postponeAlone(members[i]);
        }
        return moved;
    }

    private long latest(int activity) {
        return Math.min(limit[activity], board.latest(activity, board.modes[activity], board.placed));
    }

    private boolean postponeAlone(int activity) {
        Mode mode = board.modes[activity];
        long start = board.starts[activity];
        long latest = mode.pace.previousStart(latest(activity));
        if (latest <= start) {
            return false;
        }
        board.lift(activity);
        for (int resource : mode.resources) {
            // It must stay ahead of one that needs it as a bridge between two families.
            Roster roster = board.holders[resource];
            int place = roster.placeAt(start);
            int next = roster.at(place);
            if (next != Board.NONE && board.readyFor(next, resource, roster.at(place - 1)) > board.starts[next]) {
                latest = Math.min(latest, board.starts[next]);
            }
        }
        long later = board.room.last(activity, mode, start + 1, latest);
        board.put(activity, mode, later == Room.NOWHERE ? start : later);
        return later != Room.NOWHERE;
    }

    /** Places the members from the last to the first. One that breaks a maximal lag brings the other end forward. */
    private boolean postponeTogether(int[] structure) {
        int[] members = Arrays.stream(structure)
                .filter(member -> board.starts[member] < Math.min(limit[member], lastStart(member)))
                .toArray();
        long[] before = Indices.pick(board.starts, members);
        long[] limits = Indices.pick(limit, members);
        Arrays.stream(members).forEach(board::lift);
        int next = members.length - 1;
        for (int steps = STEPS + STEPS_PER_MEMBER * members.length; next >= 0 && steps > 0; steps--) {
            int activity = members[next];
            long start = board.room.last(activity, board.modes[activity], before[next], latest(activity));
            if (start == Room.NOWHERE) {
                break;
            }
            board.put(activity, board.modes[activity], start);
            for (int tails = bringTailsForward(activity); tails > 0; next++) {
                tails -= board.starts[members[next]] > limit[members[next]] ? 1 : 0;
                board.lift(members[next]);
            }
            next--;
        }
        boolean feasible = next < 0;
        for (int i = 0; i < members.length; i++) {
            limit[members[i]] = limits[i];
            feasible &= board.stranded(board.modes[members[i]], before[i]) == Board.NONE;
        }
        if (!feasible) {
            Arrays.stream(members).filter(member -> board.placed[member]).forEach(board::lift);
            for (int i = 0; i < members.length; i++) {
                board.put(members[i], board.modes[members[i]], before[i]);
            }
        }
        return !Arrays.equals(before, Indices.pick(board.starts, members));
    }

    private long lastStart(int activity) {
        return plant.lastStart(activity, board.modes[activity].pace);
    }

    /** Lowers the limits of placed activities whose lags to this one are broken, and returns how many there are. */
    private int bringTailsForward(int head) {
        int count = 0;
        for (Lag lag : plant.lagsInto[head]) {
            int tail = lag.from();
            long latest = board.placed[tail] ? board.latestBy(lag, board.modes[tail]) : NEVER;
            if (latest < Math.min(board.starts[tail], limit[tail] + 1)) {
                count += board.starts[tail] <= limit[tail] ? 1 : 0;
                limit[tail] = latest;
            }
        }
        return count;
    }
}
