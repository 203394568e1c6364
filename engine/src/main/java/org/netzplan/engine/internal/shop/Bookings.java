package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * What the jobs loaded so far have left free. Nothing is given back: a search goes back by making a fork equal to its
 * base again. Materials go to the activities in the order of their booking.
 */
final class Bookings {
    /** For {@link Jobs#claim}. */
    final int[] claimedBy;

    private final Plant plant;
    private final Budget budget;
    private final long[] shortest;
    private final @Nullable Bookings base;
    /** For resources of capacity 1. */
    private final @Nullable Gaps[] gaps;
    /** For the others, and for all reservations. */
    private Profile free;

    private final boolean[] hasLane;
    private final boolean[] stale;
    private final long[] consumed;
    private @Nullable Bookings sketch;

    Bookings(Plant plant, int claims, Budget budget) {
        this(plant, shortestUses(plant), null, plant.unreserved.fork(), claims, budget);
    }

    private Bookings(Plant plant, long[] shortest, @Nullable Bookings base, Profile free, int claims, Budget budget) {
        this.plant = plant;
        this.shortest = shortest;
        this.base = base;
        this.free = free;
        this.budget = budget;
        claimedBy = new int[claims];
        consumed = new long[plant.supplies.length];
        gaps = new Gaps[plant.resources.length];
        stale = new boolean[gaps.length];
        hasLane = new boolean[gaps.length];
        for (int resource = 0; resource < gaps.length; resource++) {
            boolean machine = plant.resources[resource].capacity() == 1;
            gaps[resource] = machine ? new Gaps(plant.clocks[resource], shortest[resource]) : null;
            hasLane[resource] =
                    !machine || !plant.resources[resource].reservations().isEmpty();
        }
    }

    private static long[] shortestUses(Plant plant) {
        long[] shortest = new long[plant.resources.length];
        long[] ofPool = new long[plant.pools.length];
        Arrays.fill(shortest, NEVER);
        Arrays.fill(ofPool, NEVER);
        for (int activity = 0; activity < plant.size; activity++) {
            for (int number = 0; number < plant.activities[activity].ways(); number++) {
                Way way = plant.activities[activity].way(number);
                long duration = way.duration() == 0 ? NEVER : way.duration();
                way.demands().forEach(use -> shortest[use.resource()] = Math.min(shortest[use.resource()], duration));
                way.poolDemands().forEach(use -> ofPool[use.pool()] = Math.min(ofPool[use.pool()], duration));
            }
        }
        for (int pool = 0; pool < ofPool.length; pool++) {
            for (int member : plant.pools[pool]) {
                shortest[member] = Math.min(shortest[member], ofPool[pool]);
            }
        }
        return shortest;
    }

    /** To be reset before it is used, and after each change of this one. */
    Bookings fork() {
        return new Bookings(plant, shortest, this, free, claimedBy.length, budget);
    }

    /** The same fork each time, reset. */
    Bookings sketch() {
        Bookings fork = sketch == null ? new Bookings(plant, shortest, this, free, 0, budget) : sketch;
        sketch = fork;
        fork.reset();
        return fork;
    }

    /** A resource is copied only when it is next used. */
    void reset() {
        Bookings original = Objects.requireNonNull(base);
        Arrays.fill(stale, true);
        free = original.free.fork();
        System.arraycopy(original.claimedBy, 0, claimedBy, 0, claimedBy.length);
        System.arraycopy(original.consumed, 0, consumed, 0, consumed.length);
        budget.spend(60 + gaps.length + claimedBy.length / 8);
    }

    private @Nullable Gaps gaps(int resource) {
        if (stale[resource]) {
            refresh(resource);
        }
        return gaps[resource];
    }

    private void refresh(int resource) {
        stale[resource] = false;
        Gaps own = gaps[resource];
        Gaps original = Objects.requireNonNull(base).gaps(resource);
        long work = own == null || original == null ? 0 : 20 + own.copyFrom(original) / 6;
        budget.spend(work + (hasLane[resource] ? 100 + free.lane(resource).segments() : 0));
    }

    /** Whether one answer of {@link #earliest} is final for work that does not pause. */
    boolean answersAtOnce(int resource) {
        return gaps[resource] == null || !hasLane[resource];
    }

    /** Returns {@code start} if there is room until {@code finish}, and otherwise a time before which there is none. */
    long earliest(int resource, long amount, long start, long finish, long duration, int family) {
        Gaps machine = gaps(resource);
        long time = start;
        if (machine != null) {
            time = machine.earliest(start, finish, duration, family);
            budget.spend((plant.clocks[resource] == null ? 12 : 60) + machine.steps);
            machine.steps = 0;
        }
        if (hasLane[resource] && time < NEVER) {
            Skyline lane = free.lane(resource);
            time = lane.earliestFit(time, duration, amount, budget);
            if (time == start && finish > start + duration) {
                time = lane.endOfLastObstacle(start, finish, amount);
            }
        }
        return time;
    }

    /** For the place that {@link #earliest} has found last. */
    long addedChangeover(int resource, int family) {
        Gaps machine = gaps(resource);
        return machine == null ? 0 : machine.addedChangeover(family);
    }

    /** When the materials will have come in, or {@code NEVER}. */
    long supplied(List<Way.Consumption> consumes) {
        long time = -NEVER;
        for (int i = 0; consumed.length > 0 && i < consumes.size(); i++) {
            int material = consumes.get(i).material();
            long amount = consumes.get(i).amount();
            time = amount == 0 ? time : Math.max(time, plant.supplies[material].timeWith(consumed[material] + amount));
        }
        return time;
    }

    void take(Mode mode, long start, long finish, int family) {
        long work = 5;
        for (int i = 0; i < mode.resources.length; i++) {
            Gaps machine = gaps(mode.resources[i]);
            if (machine == null) {
                free.lane(mode.resources[i]).add(start, finish, -mode.amounts[i]);
            } else {
                machine.take(start, finish, family);
            }
            work += machine == null ? 60 : 20;
        }
        for (int i = 0; consumed.length > 0 && i < mode.consumes.size(); i++) {
            consumed[mode.consumes.get(i).material()] += mode.consumes.get(i).amount();
        }
        budget.spend(work);
    }
}
