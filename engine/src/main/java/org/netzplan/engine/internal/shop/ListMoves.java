package org.netzplan.engine.internal.shop;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.support.Budget;

/** Changes a list where it has a price: an activity passes the one that it waits for, or takes another mode. */
final class ListMoves {
    private static final int FURTHER = 20;
    private static final int LOOSE = 20;
    private static final int MODE = 50;
    private static final int EXCHANGE = 30;
    private static final int LATER = 50;
    /** How many places are searched for the neighbour on a resource, for each unit of the plant. */
    private static final int SIGHT = 4;

    private final WorkList list;
    private final Links links;
    private final Trace times;
    private final Units units;
    private final ModeMenu menu;
    private final SplittableRandom random;
    private final Budget budget;
    private final int size;
    private final int sight;
    /** The activities that go along with the one that moves bear the number of the move. */
    private final long[] taken;

    private final long[] unitTaken;
    private final int[] spare;
    private long move;

    ListMoves(ListSchedule schedule, ModeMenu menu, SplittableRandom random, Budget budget) {
        this.list = schedule.list;
        this.links = schedule.links;
        this.times = schedule.times;
        this.units = schedule.units;
        this.random = random;
        this.budget = budget;
        this.menu = menu;
        size = schedule.plant.size;
        sight = SIGHT * units.holder.length;
        taken = new long[size + 1];
        unitTaken = new long[schedule.plant.resources.length];
        spare = new int[size];
    }

    /** False if it has changed nothing. */
    boolean propose(int activity) {
        if (menu.hasChoice(activity) && random.nextInt(100) < MODE) {
            return switchMode(activity);
        }
        int slot = awaitedSlot(activity);
        if (slot < 0) {
            return false;
        }
        int rival = times.before[slot];
        int unit = times.unit[slot];
        boolean loose = random.nextInt(100) < LOOSE;
        if (random.nextInt(100) < LATER) {
            int last = activity;
            while (random.nextInt(100) < FURTHER) {
                last = neighbour(last, unit, 1);
            }
            return shift(rival, list.rank[last], 1, loose) && touchNext(unit);
        }
        while (random.nextInt(100) < FURTHER) {
            rival = neighbour(rival, unit, -1);
        }
        int next = neighbour(activity, unit, 1);
        boolean moved = shift(activity, list.rank[rival], -1, loose);
        if (moved) {
            list.touch(list.rank[next]);
        }
        return moved;
    }

    private boolean touchNext(int unit) {
        int saved = list.last;
        for (int at = saved + 1; at < Math.min(size, saved + sight); at++) {
            if (holds(list.order[at], unit)) {
                list.touch(at);
                break;
            }
        }
        return true;
    }

    private int awaitedSlot(int activity) {
        int cause = times.cause[activity];
        for (int slot = units.firstSlot[activity]; cause < size && slot < units.firstSlot[activity + 1]; slot++) {
            if (times.before[slot] == cause) {
                return slot;
            }
        }
        return -1;
    }

    /** The next activity in that direction that holds the unit, or the same if none is in sight. */
    private int neighbour(int activity, int unit, int step) {
        int from = list.rank[activity];
        for (int at = from + step; at >= 0 && at < size && Math.abs(at - from) <= sight; at += step) {
            if (holds(list.order[at], unit)) {
                budget.spend(2L * Math.abs(at - from));
                return list.order[at];
            }
        }
        budget.spend(2L * sight);
        return activity;
    }

    private boolean holds(int activity, int unit) {
        int slot = units.firstSlot[activity];
        do {
            if (times.unit[slot] == unit) {
                return true;
            }
        } while (++slot < units.firstSlot[activity + 1]);
        return false;
    }

    /**
     * Moves the activity beyond a place, with all on the way that lags tie to it.
     *
     * @param loose lets those pass others on their own machines, which otherwise go along too
     * @return false if the activity at that place would have to go along
     */
    private boolean shift(int activity, int beyond, int step, boolean loose) {
        int[][] tied = step > 0 ? links.heads : links.tails;
        int from = list.rank[activity];
        int count = 0;
        taken[activity] = ++move;
        budget.spend(30 + 8L * Math.abs(beyond - from));
        for (int at = from; at != beyond + step; at += step) {
            int met = list.order[at];
            if (taken[met] == move || (count > 1 && !loose && followsOnMachine(met))) {
                if (at == beyond) {
                    return false;
                }
                taken[met] = move;
                spare[count++] = met;
                for (int other : tied[met]) {
                    taken[other] = move;
                }
                for (int resource : list.modes[met].resources) {
                    unitTaken[resource] = met != activity && units.count(resource) == 1 ? move : unitTaken[resource];
                }
            }
        }
        int free = from;
        for (int at = from, next = 0; at != beyond + step; at += step) {
            int met = list.order[at];
            if (next < count && met == spare[next]) {
                next++;
            } else {
                list.put(met, free);
                free += step;
            }
        }
        for (int i = 0; i < count; i++) {
            list.put(spare[i], free + i * step);
        }
        return true;
    }

    private boolean followsOnMachine(int activity) {
        for (int resource : list.modes[activity].resources) {
            if (unitTaken[resource] == move) {
                return true;
            }
        }
        return false;
    }

    /** On its other resource the activity keeps its place, passes a neighbour, or sends that to the one it leaves. */
    private boolean switchMode(int activity) {
        Mode old = list.modes[activity];
        Mode mode = menu.another(activity, old);
        if (mode == null) {
            return false;
        }
        int gained = ModeMenu.onlyIn(mode, old);
        int step = random.nextBoolean() ? 1 : -1;
        int rival = gained < 0 ? activity : userOf(gained, activity, step);
        for (int slot = units.firstSlot[activity]; slot < units.firstSlot[activity + 1]; slot++) {
            list.touch(list.rank[neighbour(activity, times.unit[slot], 1)]);
        }
        list.switchTo(activity, mode);
        if (rival == activity) {
            return true;
        }
        int dice = random.nextInt(100);
        Mode inReturn =
                dice < EXCHANGE ? menu.using(rival, list.modes[rival], ModeMenu.onlyIn(old, mode), gained) : null;
        if (inReturn != null) {
            list.touch(list.rank[userOf(gained, rival, 1)]);
            list.switchTo(rival, inReturn);
        } else if (random.nextBoolean()) {
            while (random.nextInt(100) < FURTHER) {
                rival = userOf(gained, rival, step);
            }
            shift(activity, list.rank[rival], step, false);
        }
        return true;
    }

    private int userOf(int resource, int activity, int step) {
        int from = list.rank[activity];
        for (int at = from + step; at >= 0 && at < size && Math.abs(at - from) <= sight; at += step) {
            for (int used : list.modes[list.order[at]].resources) {
                if (used == resource) {
                    budget.spend(3L * Math.abs(at - from));
                    return list.order[at];
                }
            }
        }
        budget.spend(3L * sight);
        return activity;
    }
}
