package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * What placed activities have taken of a plant, under all its limits. Lags and time windows are not its concern.
 * Giving back an activity can leave its neighbours no time to change over, unless it was the last to be taken.
 */
public final class Occupancy {
    final Stocks stocks;

    private final Limit[] limits;
    private final Budget budget;

    public Occupancy(Plant plant, Budget budget) {
        this.budget = budget;
        stocks = new Stocks(plant, budget);
        List<Limit> inUse = new ArrayList<>();
        if (plant.supplies.length > 0) {
            inUse.add(stocks);
        }
        if (Stream.of(plant.clocks).anyMatch(Objects::nonNull)) {
            inUse.add(new Lineups(plant, budget));
        }
        inUse.add(new Capacities(plant.unreserved, budget));
        limits = inUse.toArray(Limit[]::new);
        budget.spend(200 + 50L * (plant.resources.length + plant.supplies.length));
    }

    /** The first start from {@code time} on that calendars and all limits allow, or any time after {@code last}. */
    public long earliestFit(int activity, Mode mode, long time, long last) {
        long start = mode.pace.nextStart(time);
        for (int agreeing = 0, next = 0; agreeing < limits.length && start <= last && start < NEVER; ) {
            long fit = limits[next].earliestFit(activity, mode, start);
            agreeing = fit == start ? agreeing + 1 : 0;
            next = next + 1 == limits.length ? 0 : next + 1;
            if (fit != start) {
                start = fit >= NEVER ? NEVER : mode.pace.nextStart(fit);
            }
            budget.spend(mode.pace.calendar() == null ? 10 : 40);
        }
        return start;
    }

    public void take(int activity, Mode mode, long start) {
        for (Limit limit : limits) {
            limit.take(activity, mode, start);
        }
        budget.spend(40 + 60L * mode.resources.length);
    }

    public void giveBack(int activity, Mode mode, long start) {
        for (Limit limit : limits) {
            limit.giveBack(activity, mode, start);
        }
        budget.spend(40 + 60L * mode.resources.length);
    }

    long waste(int activity, Mode mode, long start) {
        long waste = 0;
        for (Limit limit : limits) {
            waste += limit.waste(activity, mode, start);
        }
        return waste;
    }
}
