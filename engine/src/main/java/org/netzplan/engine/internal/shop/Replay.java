package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.IntList;

/**
 * Turns a {@link WorkList} into times. Each activity comes after those before it on the units that it takes, and gets
 * its material after them; no gap is looked for. The list of any plan gives that plan or an earlier one, unless crews
 * have reservations. An activity that comes too late for a lag holds the lag's head back, and the replay returns to it.
 */
final class Replay {
    /** A head that is held back more often than this is taken to be on a cycle that cannot be kept. */
    private static final int MOST_RAISES = 6;

    /** The times of the kept list. */
    final Trace kept;
    /** The same, but for what has been replayed since {@link #begin}. */
    final Trace trial;
    /** The next place to be replayed. */
    int position;
    /** About the nanoseconds since the caller last set it to 0. */
    long work;

    private final Plant plant;
    private final WorkList list;
    private final Units units;
    private final Links links;
    private final Shifts shifts;
    private final int workForLag;
    private final long[] floor;
    private final int[] raises;
    private final IntList raised = new IntList();
    private final long[] consumed;
    /** The state before place {@link #base} of the kept list. */
    private final int[] baseHolder;

    private final long[] baseConsumed;
    private int base;
    private int firstReplayed;
    private int endReplayed;

    Replay(Plant plant, WorkList list, Units units, Links links) {
        this.plant = plant;
        this.list = list;
        this.units = units;
        this.links = links;
        shifts = new Shifts(plant);
        workForLag = shifts.exist() ? 90 : 25;
        floor = Stream.of(plant.activities).mapToLong(Activity::release).toArray();
        long origin = Arrays.stream(floor).min().orElse(0);
        kept = new Trace(units.firstSlot, shifts.exist(), origin);
        trial = new Trace(units.firstSlot, shifts.exist(), origin);
        raises = new int[plant.size];
        consumed = new long[plant.supplies.length];
        baseHolder = new int[units.holder.length];
        baseConsumed = new long[consumed.length];
    }

    /** Goes to the first changed place, which is quick if the last trial began near it. */
    void begin() {
        int target = list.first;
        if (target < base - target || base == 0) {
            units.clear();
            Arrays.fill(consumed, 0);
            base = 0;
        } else {
            System.arraycopy(baseHolder, 0, units.holder, 0, baseHolder.length);
            System.arraycopy(baseConsumed, 0, consumed, 0, consumed.length);
        }
        work += 40 + baseHolder.length / 8 + 3L * Math.abs(target - base);
        for (; base < target; base++) {
            units.takeAgain(list.keptAt(base), kept);
            consume(list.keptMode(list.keptAt(base)), 1);
        }
        for (; base > target; base--) {
            units.giveBack(list.keptAt(base - 1), kept);
            consume(list.keptMode(list.keptAt(base - 1)), -1);
        }
        System.arraycopy(units.holder, 0, baseHolder, 0, baseHolder.length);
        System.arraycopy(consumed, 0, baseConsumed, 0, consumed.length);
        position = target;
        firstReplayed = target;
        endReplayed = target;
    }

    /**
     * Replays up to a place, or until a lag sends it back.
     *
     * @return the place to go on from, for {@link #returnTo} if it is before {@link #position}; -1 if the list fails
     */
    int advance(int end) {
        int[] order = list.order;
        int[] plainMachine = list.plainMachine;
        int next = position;
        int at = position;
        for (; at < end && next == at; at++) {
            int activity = order[at];
            if (plainMachine[activity] >= 0) {
                placePlain(activity, plainMachine[activity]);
                next++;
            } else {
                next = place(activity) ? afterCheckingLags(activity, at) : -1;
            }
        }
        work += 6L * (at - position);
        position = at;
        endReplayed = Math.max(endReplayed, at);
        return next;
    }

    private void placePlain(int activity, int machine) {
        long[] finish = trial.finish;
        int previous = links.previous[activity];
        int holder = units.holder[machine];
        long ready = Math.max(floor[activity], finish[previous] + links.gap[activity]);
        long wait = finish[holder] - ready;
        // Arithmetic instead of a branch that is wrong half of the time.
        long free = wait >> 63;
        long start = ready + (wait & ~free);
        trial.start[activity] = start;
        finish[activity] = start + list.duration[activity];
        trial.cause[activity] = holder ^ ((holder ^ previous) & (int) free);
        units.take(activity, units.firstSlot[activity], machine, trial);
    }

    private boolean place(int activity) {
        Mode mode = list.modes[activity];
        long time = earliest(activity, mode);
        if (time >= NEVER) {
            return false;
        }
        Activity given = plant.activities[activity];
        do {
            shifts.place(activity, mode.pace, time, trial.start, trial.finish);
            if (trial.start[activity] > given.latestStart()
                    || trial.finish[activity] > Math.min(given.deadline(), Math.min(plant.horizon, NEVER - 1))) {
                return false;
            }
            time = unreservedFrom(activity, mode);
        } while (time > trial.start[activity]);
        trial.worked[activity] = shifts.worked(activity, trial.finish[activity]);
        units.take(activity, mode, trial);
        work += shifts.exist() ? 45 : 15;
        return true;
    }

    /** By lags, units and materials. Notes the cause, and takes the materials. */
    private long earliest(int activity, Mode mode) {
        int cause = links.previous[activity];
        long time = trial.finish[cause] + links.gap[activity];
        for (Lag lag : links.othersInto[activity]) {
            int tail = lag.from();
            if (list.rank[tail] < list.rank[activity] && lag.holdsFor(list.modes[tail].way, mode.way)) {
                long least = mode.pace.earliestAfter(lag, list.modes[tail].pace, trial.start[tail]);
                cause = least > time ? tail : cause;
                time = Math.max(time, least);
                work += workForLag;
            }
        }
        for (int i = 0; i < mode.resources.length; i++) {
            long free = units.freeFor(activity, mode.resources[i], mode.amounts[i], trial.finish);
            work += units.workFor(mode.resources[i]);
            cause = free >= time ? units.awaited : cause;
            time = Math.max(time, free);
        }
        long fixed = Math.max(floor[activity], consume(mode, 1));
        trial.cause[activity] = fixed > time ? plant.size : cause;
        return Math.max(time, fixed);
    }

    private long unreservedFrom(int activity, Mode mode) {
        long start = trial.start[activity];
        long time = start;
        for (int i = 0; i < mode.resources.length; i++) {
            int resource = mode.resources[i];
            if (units.isReserved(resource)) {
                time = Math.max(
                        time,
                        units.unreservedFrom(resource, mode.amounts[i], start, trial.finish[activity], trial.finish));
                work += 20L * units.count(resource);
            }
        }
        return time;
    }

    /** Returns the time by which all that is consumed has come in. */
    private long consume(Mode mode, int sign) {
        long time = -NEVER;
        if (consumed.length > 0) {
            List<Way.Consumption> consumes = mode.consumes;
            for (int i = 0; i < consumes.size(); i++) {
                int material = consumes.get(i).material();
                consumed[material] += sign * consumes.get(i).amount();
                if (consumes.get(i).amount() > 0) {
                    time = Math.max(time, plant.supplies[material].timeWith(consumed[material]));
                }
                work += 25;
            }
        }
        return time;
    }

    private int afterCheckingLags(int activity, int at) {
        int next = at + 1;
        Mode mode = list.modes[activity];
        for (Lag lag : links.reversible[activity]) {
            int head = lag.to();
            if (list.rank[head] <= at && lag.holdsFor(mode.way, list.modes[head].way)) {
                long least = list.modes[head].pace.earliestAfter(lag, mode.pace, trial.start[activity]);
                work += workForLag;
                if (least > trial.start[head]) {
                    floor[head] = Math.max(floor[head], least);
                    raised.add(head);
                    next = ++raises[head] > MOST_RAISES ? -1 : Math.min(next, list.rank[head]);
                }
            }
        }
        return next;
    }

    void returnTo(int at) {
        work += 4L * (position - at);
        for (; position > at; position--) {
            units.giveBack(list.order[position - 1], trial);
            consume(list.modes[list.order[position - 1]], -1);
        }
        firstReplayed = Math.min(firstReplayed, at);
    }

    /** After a replay to the end. */
    void keep() {
        kept.copyFrom(trial);
        base = firstReplayed < base ? 0 : base;
        work += plant.size / 2;
        lowerFloors();
    }

    /** Before the list's changes are undone. */
    void undo() {
        for (int at = firstReplayed; at < endReplayed; at++) {
            trial.copyFrom(kept, list.order[at]);
        }
        work += 3L * (endReplayed - firstReplayed);
        lowerFloors();
    }

    private void lowerFloors() {
        while (!raised.isEmpty()) {
            int head = raised.removeLast();
            floor[head] = plant.activities[head].release();
            raises[head] = 0;
        }
    }
}
