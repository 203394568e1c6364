package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Finds the mode and the first gap for one activity, and notes them without booking anything. */
final class Fitter {
    /** What the time that an activity takes from others counts beside its own finish. */
    private static final double THRIFT = 1;

    final Mode[] modes;
    final long[] start;
    final long[] finish;
    /** Lags from activities for which this is false are left out. */
    final boolean[] fitted;

    /** Otherwise an activity keeps its mode. */
    boolean chooses = true;

    private final Plant plant;
    private final Links links;
    private final ModeMenu menu;
    private final Shifts shifts;
    private final Budget budget;
    private final int[] family;

    Fitter(Plant plant, Links links, ModeMenu menu, Plan plan, Budget budget) {
        this.plant = plant;
        this.links = links;
        this.menu = menu;
        this.budget = budget;
        shifts = new Shifts(plant);
        modes = plan.modes.clone();
        start = plan.starts.clone();
        finish = Arrays.copyOf(plan.finishes(), plant.size + 1);
        finish[plant.size] = -NEVER;
        fitted = new boolean[plant.size];
        Arrays.fill(fitted, true);
        family = new int[plant.size];
        Arrays.setAll(family, activity -> plant.activities[activity].family());
    }

    /** False if it has no place within the horizon, or no material. */
    boolean fit(int activity, long floor, Bookings bookings) {
        if (!chooses || !menu.hasChoice(activity)) {
            return fit(activity, modes[activity], ready(activity, modes[activity], floor), bookings);
        }
        double least = Double.POSITIVE_INFINITY;
        long bestStart = 0;
        long bestFinish = 0;
        for (Mode way : menu.waysByDuration(activity)) {
            long time = ready(activity, way, floor);
            if ((double) time + (1 + THRIFT) * (double) way.pace.duration() >= least) {
                continue;
            }
            boolean pooled =
                    !plant.activities[activity].way(way.way).poolDemands().isEmpty();
            if (pooled && !fit(activity, way, time, bookings)) {
                continue;
            }
            Mode mode = pooled ? withMembers(activity, way, bookings) : way;
            if (fit(activity, mode, mode == way ? time : ready(activity, mode, floor), bookings)) {
                long taken = mode.pace.duration();
                for (int resource : mode.resources) {
                    taken += bookings.addedChangeover(resource, family[activity]);
                }
                double cost = (double) finish[activity] + THRIFT * (double) taken;
                if (cost < least && (mode == way || plant.isWithinCapacity(mode))) {
                    least = cost;
                    modes[activity] = mode;
                    bestStart = start[activity];
                    bestFinish = finish[activity];
                }
            }
        }
        start[activity] = bestStart;
        finish[activity] = bestFinish;
        return least < Double.POSITIVE_INFINITY;
    }

    /** The least start that the lags allow. */
    long ready(int activity, Mode mode, long floor) {
        long time = Math.max(floor, finish[links.previous[activity]] + links.gap[activity]);
        for (Lag lag : links.othersInto[activity]) {
            int tail = lag.from();
            if (fitted[tail] && tail != activity && lag.holdsFor(modes[tail].way, mode.way)) {
                time = Math.max(time, mode.pace.earliestAfter(lag, modes[tail].pace, start[tail]));
                budget.spend(mode.pace.calendar() == null ? 10 : 80);
            }
        }
        budget.spend(12);
        return time;
    }

    /** In this mode, from that time on. */
    boolean fit(int activity, Mode mode, long from, Bookings bookings) {
        long time = Math.max(from, bookings.supplied(mode.consumes));
        long duration = mode.pace.duration();
        int[] resources = mode.resources;
        boolean unbroken = mode.pace.calendar() == null;
        for (int agreeing = 0, i = 0; time < NEVER; i = i + 1 == resources.length ? 0 : i + 1) {
            if (agreeing == 0 || unbroken) {
                shifts.place(activity, mode.pace, time, start, finish);
                budget.spend(unbroken ? 2 : 20);
                time = start[activity];
                if (finish[activity] > plant.horizon || finish[activity] >= NEVER) {
                    return false;
                }
            }
            if (agreeing == resources.length) {
                return true;
            }
            long fit = bookings.earliest(
                    resources[i], mode.amounts[i], time, finish[activity], duration, family[activity]);
            agreeing = fit == time ? agreeing + 1 : unbroken && bookings.answersAtOnce(resources[i]) ? 1 : 0;
            time = fit;
        }
        return false;
    }

    /** Takes from one pool after the other the member that is ready first, so the sizes of pools only add up. */
    private Mode withMembers(int activity, Mode way, Bookings bookings) {
        List<Way.PoolDemand> demands = plant.activities[activity].way(way.way).poolDemands();
        int[] members = new int[demands.size()];
        long time = start[activity];
        for (int i = 0; i < members.length; i++) {
            members[i] = readiest(activity, demands.get(i), way.pace.duration(), time, members, i, bookings);
            time = Math.min(NEVER - 1, readyAt(members[i], 1, way.pace.duration(), time, family[activity], bookings));
        }
        return menu.made(activity, way.way, members);
    }

    private int readiest(
            int activity,
            Way.PoolDemand demand,
            long duration,
            long time,
            int[] members,
            int chosen,
            Bookings bookings) {
        int best = plant.pools[demand.pool()][0];
        double least = Double.POSITIVE_INFINITY;
        for (int member : plant.pools[demand.pool()]) {
            boolean again = Arrays.stream(members, 0, chosen).anyMatch(other -> other == member);
            if (demand.amount() <= plant.resources[member].capacity() && !again) {
                double cost = (double) readyAt(member, demand.amount(), duration, time, family[activity], bookings)
                        + THRIFT * (double) bookings.addedChangeover(member, family[activity]);
                if (cost < least) {
                    least = cost;
                    best = member;
                }
                if (cost <= (double) time) {
                    break;
                }
            }
        }
        return best;
    }

    private long readyAt(int member, long amount, long duration, long from, int ownFamily, Bookings bookings) {
        WorkCalendar hours = plant.resources[member].calendar();
        for (long time = from; time < NEVER; ) {
            long open = hours == null ? time : hours.nextStretch(time, 1);
            if (open >= NEVER || duration == 0) {
                return open;
            }
            long end = hours == null ? open + duration : hours.firstTimeWith(hours.workBefore(open) + duration);
            budget.spend(hours == null ? 15 : 90);
            time = bookings.earliest(member, amount, open, Math.min(end, NEVER), duration, ownFamily);
            if (time == open) {
                return open;
            }
        }
        return NEVER;
    }

    void book(int activity, Bookings bookings) {
        bookings.take(modes[activity], start[activity], finish[activity], family[activity]);
    }
}
