package org.netzplan.benchmarks.internal.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.netzplan.benchmarks.internal.rules.Link;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/**
 * Seeded projects of 3 to 14 activities that use every feature but calendars and orders. Lags and windows are drawn
 * around a hidden timetable that ignores capacities, so that most conflicts come from the resources and need search.
 */
public final class RandomProject {
    static final List<LagType> TYPES =
            List.of(LagType.FINISH_START, LagType.START_START, LagType.FINISH_FINISH, LagType.START_FINISH);
    /** No value drawn below exceeds 100 steps, so the largest step reaches the limit of 10^12. */
    private static final long[] STEPS = {1, 1, 1, 1, 1, 60, 3_600, 1_000_003, 10_000_000_000L};

    private final SplittableRandom random;
    private final long step;
    private final boolean irregular;
    /** Any two activities fit side by side but few triples do, so that reasoning on pairs proves nothing. */
    private final boolean crowded;

    private final int size;
    private final int span;
    private final List<Resource> resources = new ArrayList<>();
    private final List<Activity> activities = new ArrayList<>();
    private final long[] hidden;

    private RandomProject(long seed) {
        random = new SplittableRandom(seed);
        step = STEPS[random.nextInt(STEPS.length)];
        irregular = random.nextBoolean();
        size = random.nextInt(3, 15);
        crowded = chance(35);
        span = size * (crowded ? 1 : random.nextInt(2, 5));
        hidden = new long[size];
    }

    public static ScheduleRequest generate(long seed) {
        return new RandomProject(seed).request("random-" + seed);
    }

    private ScheduleRequest request(String id) {
        boolean windows = chance(50);
        boolean tardiness = step <= 3_600 && chance(15);
        for (int k = random.nextInt(1, 4); k > 0; k--) {
            resources.add(resource("r" + k, windows));
        }
        for (int i = 0; i < size; i++) {
            activities.add(activity(i, windows, tardiness));
        }
        List<Lag> lags = new ArrayList<>();
        int room = random.nextInt(3, crowded ? 9 : 20);
        for (int count = random.nextInt((crowded ? 4 : 2) * size); count > 0; count--) {
            lags.add(lag(room));
        }
        return ScheduleRequest.newBuilder()
                .setRequestId(id)
                .setResources(resources)
                .setActivities(activities)
                .setLags(lags)
                .setNow(windows && chance(15) ? time(0, 3) : null)
                .setOptions(Options.newBuilder()
                        .setSeed(random.nextInt(1000))
                        .setObjective(tardiness ? Objective.WEIGHTED_TARDINESS : Objective.MAKESPAN)
                        .build())
                .build();
    }

    private Resource resource(String id, boolean windows) {
        int capacity = random.nextInt(crowded ? 2 : 1, 8);
        List<Reservation> reservations = new ArrayList<>();
        while (windows && reservations.size() < 3 && chance(30)) {
            long from = time(0, span);
            reservations.add(
                    new Reservation(from, from + time(1, 6), chance(30) ? null : random.nextInt(capacity + 1)));
        }
        return Resource.newBuilder()
                .setId(id)
                .setCapacity(capacity)
                .setReservations(reservations)
                .build();
    }

    private Activity activity(int index, boolean windows, boolean tardiness) {
        long duration = chance(12) ? 0 : time(1, 9);
        hidden[index] = time(0, span);
        Map<String, Integer> demands = new TreeMap<>();
        for (Resource resource : resources) {
            if (chance(70)) {
                demands.put(resource.getId(), demand(resource.getCapacity()));
            }
        }
        Activity activity = Activity.newBuilder()
                .setId("a" + index)
                .setDuration(duration)
                .setDemands(demands)
                .build();
        if (windows && chance(7)) {
            hidden[index] = chance(15) ? -time(1, 4) : hidden[index];
            activity.setFixedStart(hidden[index]);
        } else if (windows && chance(25)) {
            activity.setRelease(Math.max(0, hidden[index] - time(0, 8)));
        }
        if (windows && chance(25)) {
            activity.setDeadline(Math.max(0, hidden[index] + duration + time(0, 12)));
        }
        if (tardiness && chance(60)) {
            activity.setDue(time(0, span));
            activity.setWeight(random.nextInt(5));
        }
        return activity;
    }

    private int demand(int capacity) {
        if (random.nextInt(800) == 0) {
            return capacity + 1;
        }
        return crowded ? Math.max(1, capacity / 2 - random.nextInt(2)) : random.nextInt(capacity + 1);
    }

    private Lag lag(int room) {
        int from = random.nextInt(size);
        int to = (from + random.nextInt(1, size)) % size;
        Lag lag = Lag.newBuilder()
                .setFrom("a" + from)
                .setTo("a" + to)
                .setType(TYPES.get(random.nextInt(4)))
                .build();
        long actual = hidden[to]
                + Link.workAtHead(lag, activities.get(to).getDuration())
                - hidden[from]
                - Link.workAtTail(lag, activities.get(from).getDuration());
        // Now and then a lag contradicts the hidden timetable, which can close a positive cycle.
        long centre = chance(4) ? actual + time(-8, 8) : actual;
        boolean hasMinimum = chance(85);
        lag.setMin(hasMinimum ? centre - time(0, chance(15) ? 1 : room) : null);
        lag.setMax(!hasMinimum || chance(45) ? centre + time(0, chance(15) ? 1 : room) : null);
        return lag;
    }

    /** From {@code least} steps up to {@code bound} steps, exclusive. */
    private long time(int least, int bound) {
        return random.nextInt(least, bound) * step + (irregular ? random.nextLong(step) : 0);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
