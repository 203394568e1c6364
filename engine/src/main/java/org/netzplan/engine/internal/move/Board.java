package org.netzplan.engine.internal.move;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * A plan from which activities can be lifted, and put down again. It answers what the rules allow, and leaves keeping
 * them to its user. The arrays are open for reading, and a lifted activity keeps its last values in them.
 */
public final class Board {
    public static final int NONE = -1;

    public final Plant plant;
    public final Mode[] modes;
    public final long[] starts;
    public final long[] finishes;
    public final boolean[] placed;
    public final Room room;

    /** By resource. */
    public final Roster[] holders;

    /** By material. */
    public final Roster[] takers;

    private final Budget budget;

    /** With every activity lifted from its place in the plan, which need not be feasible. */
    public Board(Plant plant, Plan plan, Budget budget) {
        this.plant = plant;
        this.budget = budget;
        modes = plan.modes.clone();
        starts = plan.starts.clone();
        finishes = new long[plant.size];
        placed = new boolean[plant.size];
        room = new Room(plant, budget);
        holders = new Roster[plant.resources.length];
        takers = new Roster[plant.supplies.length];
        Arrays.setAll(holders, resource -> new Roster());
        Arrays.setAll(takers, material -> new Roster());
        budget.spend(10L * plant.size + 30L * (holders.length + takers.length));
    }

    /** With every activity in its place in a feasible plan. */
    public static Board of(Plant plant, Plan plan, Budget budget) {
        Board board = new Board(plant, plan, budget);
        for (int activity : plan.order()) {
            board.put(activity, plan.modes[activity], plan.starts[activity]);
        }
        return board;
    }

    public Plan plan() {
        budget.spend(50 + plant.size);
        return new Plan(modes.clone(), starts.clone());
    }

    public void put(int activity, Mode mode, long start) {
        modes[activity] = mode;
        starts[activity] = start;
        finishes[activity] = mode.pace.finish(start);
        placed[activity] = true;
        room.taken.take(activity, mode, start);
        for (int resource : mode.resources) {
            holders[resource].add(activity, start, finishes[activity]);
        }
        for (Way.Consumption taken : mode.consumes) {
            takers[taken.material()].add(activity, start, start);
        }
        budget.spend(30 + 50L * (mode.resources.length + mode.consumes.size()));
    }

    public void lift(int activity) {
        Mode mode = modes[activity];
        placed[activity] = false;
        room.taken.giveBack(activity, mode, starts[activity]);
        for (int resource : mode.resources) {
            holders[resource].remove(activity, starts[activity]);
        }
        for (Way.Consumption taken : mode.consumes) {
            takers[taken.material()].remove(activity, starts[activity]);
        }
        budget.spend(30 + 50L * (mode.resources.length + mode.consumes.size()));
    }

    /** The least start that the lags leave the activity, of those from others that count. */
    public long earliest(int activity, Mode mode, boolean[] counts) {
        long earliest = plant.activities[activity].release();
        for (Lag lag : plant.lagsInto[activity]) {
            if (counts[lag.from()]) {
                earliest = Math.max(earliest, earliestBy(lag, mode));
            }
        }
        spendOn(plant.lagsInto[activity], mode);
        return earliest;
    }

    /** The greatest start that its own window and the lags leave the activity, of those to others that count. */
    public long latest(int activity, Mode mode, boolean[] counts) {
        long latest = plant.lastStart(activity, mode.pace);
        for (Lag lag : plant.lagsFrom[activity]) {
            if (counts[lag.to()]) {
                latest = Math.min(latest, latestBy(lag, mode));
            }
        }
        spendOn(plant.lagsFrom[activity], mode);
        return latest;
    }

    /** The least start that a lag from another activity leaves its head in that mode. */
    public long earliestBy(Lag lag, Mode mode) {
        Mode tail = modes[lag.from()];
        return lag.from() != lag.to() && lag.holdsFor(tail.way, mode.way)
                ? mode.pace.earliestAfter(lag, tail.pace, starts[lag.from()])
                : -NEVER;
    }

    /** The greatest start that a lag to another activity leaves its tail in that mode. */
    public long latestBy(Lag lag, Mode mode) {
        Mode head = modes[lag.to()];
        return lag.from() != lag.to() && lag.holdsFor(mode.way, head.way)
                ? mode.pace.latestBefore(lag, head.pace, starts[lag.to()])
                : NEVER;
    }

    private void spendOn(Lag[] lags, Mode mode) {
        budget.spend(mode.pace.calendar() == null ? 10 + 6L * lags.length : 40 + 40L * lags.length);
    }

    /**
     * The activity after a place that was left in this mode, if it has no time to change over, or {@link #NONE}. That
     * happens where the way through the family that left was shorter than the direct one.
     */
    public int stranded(Mode left, long start) {
        for (int resource : left.resources) {
            if (plant.clocks[resource] != null) {
                Roster roster = holders[resource];
                int place = roster.placeAt(start);
                int next = roster.at(place);
                if (next != NONE && readyFor(next, resource, roster.at(place - 1)) > starts[next]) {
                    return next;
                }
                budget.spend(60);
            }
        }
        return NONE;
    }

    /** When a machine is ready for the activity, after a placed one or, with {@link #NONE}, as its first. */
    public long readyFor(int activity, int machine, int before) {
        ChangeoverClock clock = plant.clocks[machine];
        if (clock == null || before == NONE) {
            return clock == null
                    ? -NEVER
                    : clock.ready(-NEVER, clock.changeovers.first(plant.activities[activity].family()));
        }
        return clock.ready(
                finishes[before],
                clock.changeovers.between(plant.activities[before].family(), plant.activities[activity].family()));
    }
}
