package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/** The order in which activities get their resources, and their modes. Changes stand until they are kept or undone. */
final class WorkList {
    final int[] order;
    final int[] rank;
    final Mode[] modes;
    final long[] duration;
    /** The unit of an activity that has nothing to mind but that and the step before it. Otherwise -1. */
    final int[] plainMachine;
    /** The places that the changes span. */
    int first;

    int last;

    private final Plant plant;
    private final Units units;
    private final boolean[] unbound;
    private final int[] keptOrder;
    private final Mode[] keptModes;
    private final IntList switched = new IntList();

    WorkList(Plant plant, Units units, Links links) {
        this.plant = plant;
        this.units = units;
        order = new int[plant.size];
        keptOrder = new int[plant.size];
        rank = new int[plant.size + 1];
        rank[plant.size] = -1;
        modes = new Mode[plant.size];
        keptModes = new Mode[plant.size];
        duration = new long[plant.size];
        plainMachine = new int[plant.size];
        unbound = new boolean[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            unbound[activity] = links.othersInto[activity].length + links.reversible[activity].length == 0
                    && units.firstSlot[activity + 1] - units.firstSlot[activity] == 1
                    && Math.min(plant.activities[activity].latestStart(), plant.activities[activity].deadline())
                            == Long.MAX_VALUE
                    && plant.project.horizon() == Long.MAX_VALUE;
        }
    }

    /** By start. A milestone comes before the work that starts with it, which may be waiting for it. */
    void load(Plan plan) {
        long[] key = new long[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            assign(activity, plan.modes[activity]);
            keptModes[activity] = modes[activity];
            key[activity] = 2 * plan.starts[activity] + Long.signum(duration[activity]);
        }
        int[] sorted = Indices.upTo(plant.size);
        Indices.sort(sorted, key);
        switched.clear();
        for (int at = 0; at < plant.size; at++) {
            put(sorted[at], at);
        }
    }

    void put(int activity, int at) {
        order[at] = activity;
        rank[activity] = at;
        touch(at);
    }

    /** Counts the place as changed. */
    void touch(int at) {
        first = Math.min(first, at);
        last = Math.max(last, at);
    }

    void switchTo(int activity, Mode mode) {
        switched.add(activity);
        assign(activity, mode);
        touch(rank[activity]);
    }

    private void assign(int activity, Mode mode) {
        modes[activity] = mode;
        duration[activity] = mode.pace.duration();
        boolean plain = unbound[activity] && mode.pace.calendar() == null && mode.consumes.isEmpty();
        plainMachine[activity] = plain ? units.plainMachine(mode) : -1;
    }

    void keep() {
        System.arraycopy(order, first, keptOrder, first, last - first + 1);
        while (!switched.isEmpty()) {
            int activity = switched.removeLast();
            keptModes[activity] = modes[activity];
        }
        forget();
    }

    void undo() {
        for (int at = first; at <= last; at++) {
            order[at] = keptOrder[at];
            rank[order[at]] = at;
        }
        while (!switched.isEmpty()) {
            int activity = switched.removeLast();
            assign(activity, keptModes[activity]);
        }
        forget();
    }

    private void forget() {
        first = plant.size;
        last = -1;
    }

    int keptAt(int at) {
        return keptOrder[at];
    }

    Mode keptMode(int activity) {
        return keptModes[activity];
    }
}
