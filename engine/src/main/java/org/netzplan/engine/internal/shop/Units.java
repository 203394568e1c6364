package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;

/**
 * The resources as single units, a machine being one and a crew several, each with the activity that took it last. An
 * activity has a slot for each unit that it may take. Reservations take a resource's last units.
 */
final class Units {
    /** A unit's number within its resource has so many bits, below its time in a key. */
    private static final int BITS = 6;

    private static final int MOST = 1 << BITS;
    /** With more for an average activity, a plant is no shop, and looking at single units is too slow. */
    private static final int USUAL_SLOTS = 3;

    final int[] firstSlot;
    /** By unit. The last one belongs to no resource, and is taken by slots that have nothing to take. */
    final int[] holder;
    /** The holder that {@link #freeFor} has waited for. */
    int awaited;

    private final Plant plant;
    private final int[] firstUnit;
    private final @Nullable Skyline[] reserved;

    private Units(Plant plant, int[] firstSlot, int[] firstUnit) {
        this.plant = plant;
        this.firstSlot = firstSlot;
        this.firstUnit = firstUnit;
        holder = new int[firstUnit[plant.resources.length] + 1];
        reserved = new Skyline[plant.resources.length];
        for (int resource = 0; resource < reserved.length; resource++) {
            boolean any = !plant.resources[resource].reservations().isEmpty();
            reserved[resource] = any ? plant.unreserved.lane(resource) : null;
        }
    }

    static boolean areFew(Project project) {
        long room = (long) USUAL_SLOTS * project.activities().size();
        for (int i = 0; room >= 0 && i < project.activities().size(); i++) {
            room -= mostHeld(project.activities().get(i));
        }
        return room >= 0;
    }

    /** Where they {@link #areFew}. Null if a resource has too many. A large resource that is enough for all demands at once needs none. */
    static @Nullable Units of(Plant plant) {
        long[] asked = new long[plant.resources.length];
        long[] askedOfPool = new long[plant.pools.length];
        int[] firstSlot = new int[plant.size + 1];
        for (int number = 0; number < plant.size; number++) {
            firstSlot[number + 1] = firstSlot[number] + (int) mostHeld(plant.activities[number]);
            addDemands(plant.activities[number], asked, askedOfPool);
        }
        for (int pool = 0; pool < askedOfPool.length; pool++) {
            for (int member : plant.pools[pool]) {
                asked[member] += askedOfPool[pool];
            }
        }
        int[] firstUnit = new int[asked.length + 1];
        for (int resource = 0; resource < asked.length; resource++) {
            int capacity = plant.resources[resource].capacity();
            boolean ample = capacity >= Math.max(2, asked[resource])
                    && plant.resources[resource].reservations().isEmpty();
            if (capacity > MOST && !ample) {
                return null;
            }
            firstUnit[resource + 1] = firstUnit[resource] + (ample ? 0 : capacity);
        }
        return new Units(plant, firstSlot, firstUnit);
    }

    private static long mostHeld(Activity activity) {
        long most = 1;
        for (int number = 0; number < activity.ways(); number++) {
            long held = 0;
            for (Demand demand : activity.way(number).demands()) {
                held += demand.amount();
            }
            for (Way.PoolDemand demand : activity.way(number).poolDemands()) {
                held += demand.amount();
            }
            most = Math.max(most, held);
        }
        return most;
    }

    private static void addDemands(Activity activity, long[] asked, long[] askedOfPool) {
        for (int number = 0; number < activity.ways(); number++) {
            activity.way(number).demands().forEach(demand -> asked[demand.resource()] += demand.amount());
            activity.way(number).poolDemands().forEach(demand -> askedOfPool[demand.pool()] += demand.amount());
        }
    }

    void clear() {
        Arrays.fill(holder, plant.size);
    }

    int count(int resource) {
        return firstUnit[resource + 1] - firstUnit[resource];
    }

    /** The one unit that the mode takes, if that has neither reservations nor changeovers. Otherwise -1. */
    int plainMachine(Mode mode) {
        int resource = mode.resources.length == 1 ? mode.resources[0] : -1;
        return resource >= 0 && count(resource) == 1 && reserved[resource] == null && plant.clocks[resource] == null
                ? firstUnit[resource]
                : -1;
    }

    /** About the nanoseconds that it takes to wait for the resource and take it. */
    long workFor(int resource) {
        return 15 + 4L * count(resource) + (plant.clocks[resource] == null ? 0 : 60);
    }

    boolean isReserved(int resource) {
        return reserved[resource] != null;
    }

    /** When so many units have been given up by their holders, and are changed over for the activity. */
    long freeFor(int activity, int resource, long amount, long[] finish) {
        int first = firstUnit[resource];
        int count = count(resource);
        if (count == 0) {
            return -NEVER;
        }
        int unit = first;
        if (count > 1) {
            long key = Long.MIN_VALUE;
            for (long found = 0; found < amount; found++) {
                key = nextKey(first, count, key, finish);
            }
            unit += (int) (key & (MOST - 1));
        }
        awaited = holder[unit];
        ChangeoverClock clock = plant.clocks[resource];
        if (clock == null) {
            return finish[awaited];
        }
        int family = plant.activities[activity].family();
        return awaited == plant.size
                ? clock.ready(-NEVER, clock.changeovers.first(family))
                : clock.ready(finish[awaited], clock.changeovers.between(plant.activities[awaited].family(), family));
    }

    private long nextKey(int first, int count, long above, long[] finish) {
        long least = NEVER;
        for (int i = 0; i < count; i++) {
            long key = finish[holder[first + i]] << BITS | i;
            long gain = key > above ? key - least : 0;
            least += gain & (gain >> 63);
        }
        return least;
    }

    /** Returns {@code from} if so many units are free and unreserved until {@code to}, and else a time to try next. */
    long unreservedFrom(int resource, long amount, long from, long to, long[] finish) {
        long next = NEVER;
        int fitting = 0;
        for (int i = 0; i < count(resource) && fitting < amount; i++) {
            long free = Math.max(finish[holder[firstUnit[resource] + i]], endOfReservation(resource, i, from, to));
            if (free <= from) {
                fitting++;
            } else {
                next = Math.min(next, free);
            }
        }
        return fitting < amount ? next : from;
    }

    private long endOfReservation(int resource, int index, long from, long to) {
        Skyline lane = reserved[resource];
        return lane == null ? from : lane.endOfLastObstacle(from, to, index + 1);
    }

    /** Gives the activity the units that have been idle for the shortest time at its start. */
    void take(int activity, Mode mode, Trace trace) {
        int slot = firstSlot[activity];
        for (int i = 0; i < mode.resources.length; i++) {
            int resource = mode.resources[i];
            int count = count(resource);
            for (long left = Math.min(count, mode.amounts[i]); left > 0; left--) {
                take(
                        activity,
                        slot++,
                        firstUnit[resource] + (count == 1 ? 0 : snuggest(activity, resource, trace)),
                        trace);
            }
        }
        while (slot < firstSlot[activity + 1]) {
            trace.unit[slot] = holder.length - 1;
            trace.before[slot++] = plant.size;
        }
    }

    private int snuggest(int activity, int resource, Trace trace) {
        long start = trace.start[activity];
        long least = NEVER;
        boolean unreserved = reserved[resource] == null;
        for (int i = 0, first = firstUnit[resource], count = count(resource); i < count; i++) {
            if (unreserved || endOfReservation(resource, i, start, trace.finish[activity]) <= start) {
                long idle = start - trace.finish[holder[first + i]];
                // A unit that is still busy has a negative key, which the mask makes huge.
                long gain = ((idle << BITS | i) & Long.MAX_VALUE) - least;
                least += gain & (gain >> 63);
            }
        }
        return (int) (least & (MOST - 1));
    }

    void take(int activity, int slot, int unit, Trace trace) {
        trace.unit[slot] = unit;
        trace.before[slot] = holder[unit];
        holder[unit] = activity;
    }

    void takeAgain(int activity, Trace trace) {
        int slot = firstSlot[activity];
        do {
            holder[trace.unit[slot]] = activity;
        } while (++slot < firstSlot[activity + 1]);
    }

    void giveBack(int activity, Trace trace) {
        int slot = firstSlot[activity];
        do {
            holder[trace.unit[slot]] = trace.before[slot];
        } while (++slot < firstSlot[activity + 1]);
    }
}
