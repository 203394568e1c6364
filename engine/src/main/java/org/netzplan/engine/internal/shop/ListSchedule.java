package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * A list with its times and its cost, which judges a change by replaying from the first place that differs. Beyond the
 * change, each late end's chain of causes is still there and can only get longer. So what those chains have grown so
 * far, at their {@link Prices}, is a lower bound on the change of cost, and most bad changes are given up within a few
 * places. With crews, calendars and maximal lags it is only an estimate. A change is never kept on it alone.
 */
final class ListSchedule {
    /** So many places are replayed between two looks at the bound. */
    private static final int STRIDE = 12;

    /** With so many activities a replay takes half as long again for each, as it waits for memory. */
    private static final int BEYOND_CACHE = 8000;

    final Plant plant;
    final Units units;
    final Links links;
    final WorkList list;
    final Trace times;
    final Prices prices;

    private final Replay replay;
    private final Budget budget;
    private double cost;

    ListSchedule(Plant plant, Units units, Links links, Objective objective, Budget budget) {
        this.plant = plant;
        this.units = units;
        this.budget = budget;
        this.links = links;
        list = new WorkList(plant, units, links);
        replay = new Replay(plant, list, units, links);
        times = replay.kept;
        prices = new Prices(plant.size, objective, links.ends);
        budget.spend(50L * plant.size);
    }

    double cost() {
        return cost;
    }

    /** If it fails, nothing but another load may follow. */
    boolean load(Plan plan) {
        list.load(plan);
        budget.spend(50L * plant.size);
        return tryChange(Double.POSITIVE_INFINITY);
    }

    Plan plan() {
        return new Plan(list.modes.clone(), times.start.clone());
    }

    /** Keeps the list's changes if they cost no more than the tolerance, and otherwise undoes them. */
    boolean tryChange(double tolerance) {
        replay.begin();
        double changed = replays(tolerance) ? prices.cost(replay.trial.finish) : Double.NaN;
        boolean kept = changed <= cost + tolerance;
        if (kept) {
            replay.keep();
            list.keep();
            cost = changed;
            prices.update(list.order, times);
            replay.work += 2L * plant.size;
        } else {
            replay.undo();
            list.undo();
        }
        long work = replay.work;
        replay.work = 0;
        budget.spend(work + work * Math.min(plant.size, 2 * BEYOND_CACHE) / BEYOND_CACHE / 2);
        return kept;
    }

    private boolean replays(double tolerance) {
        double bound = 0;
        int counted = list.first;
        int end = Math.min(plant.size, list.last + 1);
        while (true) {
            int next = replay.advance(end);
            if (next < 0) {
                return false;
            }
            if (next < replay.position) {
                bound -= prices.growth(list.order, next, counted, times, replay.trial);
                counted = Math.min(counted, next);
                replay.returnTo(next);
                continue;
            }
            if (end == plant.size) {
                return true;
            }
            bound += prices.growth(list.order, counted, end, times, replay.trial);
            replay.work += 2L * (end - counted);
            if (bound > tolerance) {
                return false;
            }
            counted = end;
            end = Math.min(plant.size, end + STRIDE + (end - list.last) / 4);
        }
    }
}
