package org.netzplan.engine.internal.shop;

import static java.util.stream.Collectors.toSet;
import static org.netzplan.engine.internal.api.terms.Activity.UNBOUNDED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Material;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Pool;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

/** Seeded shops of some 25 operations, with milestones, waits, releases and assemblies, and the features asked for. */
final class RandomShops {
    enum Feature {
        CHOICES,
        CHANGEOVERS,
        DUE_DATES,
        CREWS,
        CALENDARS,
        RESERVATIONS,
        MATERIALS,
        LOTS,
        MAXIMAL_LAGS,
        WINDOWS
    }

    private static final int MACHINES = 4;
    private static final int FAMILIES = 3;
    private static final int HORIZON = 3000;

    private final SplittableRandom random;
    private final Set<Feature> features;
    private final List<Resource> resources = new ArrayList<>();
    private final List<Activity> activities = new ArrayList<>();
    private final List<Lag> lags = new ArrayList<>();
    private final List<DueDate> dueDates = new ArrayList<>();

    private RandomShops(long seed, Set<Feature> features) {
        this.random = new SplittableRandom(seed);
        this.features = features;
    }

    static Project of(long seed, Set<Feature> features) {
        return new RandomShops(seed, features).project();
    }

    /** With each feature or without it, by chance. */
    static Project mixed(long seed) {
        SplittableRandom dice = new SplittableRandom(~seed);
        return of(
                seed,
                Stream.of(Feature.values())
                        .filter(feature -> dice.nextBoolean())
                        .collect(toSet()));
    }

    private boolean with(Feature feature, int oneIn) {
        return features.contains(feature) && random.nextInt(oneIn) == 0;
    }

    private Project project() {
        for (int machine = 0; machine < MACHINES; machine++) {
            resources.add(new Resource(1, reservations(1), hours(), changeovers()));
        }
        if (with(Feature.CREWS, 1)) {
            resources.add(new Resource(3, reservations(3), null, null));
        }
        for (int job = 0; job < 6; job++) {
            addJob();
        }
        List<Material> materials = with(Feature.MATERIALS, 1)
                ? List.of(new Material(6, List.of(new Material.Receipt(25, 8), new Material.Receipt(60, 100))))
                : List.of();
        List<Pool> pools = with(Feature.CHOICES, 1) ? List.of(new Pool(List.of(0, 1, 2))) : List.of();
        long horizon = features.contains(Feature.CALENDARS) ? HORIZON : UNBOUNDED;
        return new Project(resources, pools, materials, activities, lags, dueDates, 0, horizon);
    }

    private List<Resource.Reservation> reservations(int capacity) {
        return IntStream.range(0, with(Feature.RESERVATIONS, 1) ? random.nextInt(3) : 0)
                .mapToObj(i -> {
                    int from = random.nextInt(60);
                    return new Resource.Reservation(from, from + 1 + random.nextInt(12), 1 + random.nextInt(capacity));
                })
                .toList();
    }

    private WorkCalendar hours() {
        if (!features.contains(Feature.CALENDARS) || random.nextInt(4) == 0) {
            return null;
        }
        int day = 20 + random.nextInt(2) * 10;
        int night = 2 + random.nextInt(6);
        long[] opens = new long[2 * HORIZON / day];
        Arrays.setAll(opens, i -> (long) (i - 1) * day);
        return new WorkCalendar(
                opens, Arrays.stream(opens).map(open -> open + day - night).toArray());
    }

    private Changeovers changeovers() {
        if (!features.contains(Feature.CHANGEOVERS) || random.nextInt(4) == 0) {
            return null;
        }
        List<Changeovers.Entry> entries = IntStream.range(0, FAMILIES * FAMILIES)
                .mapToObj(cell -> new Changeovers.Entry(cell / FAMILIES, cell % FAMILIES, random.nextInt(7)))
                .toList();
        return new Changeovers(random.nextInt(FAMILIES + 1) - 1, entries);
    }

    private void addJob() {
        int first = activities.size();
        long release = random.nextInt(3) * 4L;
        for (int step = 0, steps = 3 + random.nextInt(4); step < steps; step++) {
            List<Way> ways = IntStream.range(0, with(Feature.CHOICES, 2) ? 3 : 1)
                    .mapToObj(i -> way())
                    .toList();
            long earliest = release + (random.nextInt(10) == 0 ? 15 : 0);
            long pin = step == 0 && with(Feature.WINDOWS, 6) ? earliest : UNBOUNDED;
            long deadline = with(Feature.WINDOWS, 8) ? 100 + random.nextInt(100) : UNBOUNDED;
            int family = random.nextInt(FAMILIES + 1) - 1;
            activities.add(new Activity(
                    ways.get(0), ways.subList(1, ways.size()), family, earliest, pin, deadline, random.nextInt(4) > 0));
            if (step > 0) {
                follow(first + step - 1, first + step);
            }
        }
        int last = activities.size() - 1;
        if (first > 0 && random.nextInt(3) == 0) {
            lags.add(new Lag(random.nextInt(first), Moment.FINISH, last, Moment.START, 0, null));
        }
        if (with(Feature.DUE_DATES, 1)) {
            List<DueDate.End> ends =
                    List.of(new DueDate.End(last, 0, null), new DueDate.End(last - 1, random.nextInt(9), hours()));
            dueDates.add(new DueDate(ends, 15 + random.nextInt(30), 1 + random.nextInt(4)));
        }
    }

    private void follow(int tail, int head) {
        if (with(Feature.LOTS, 3)) {
            lags.add(new Lag(tail, Moment.completing(2), head, Moment.START, 0, null));
            lags.add(new Lag(tail, Moment.FINISH, head, Moment.resumingAfter(3), 1, hours(), 0, Lag.ANY_WAY));
        } else {
            int wait = random.nextInt(4) / 3 * 2;
            lags.add(new Lag(tail, Moment.FINISH, head, Moment.START, wait, null));
            if (with(Feature.MAXIMAL_LAGS, 3)) {
                lags.add(new Lag(head, Moment.START, tail, Moment.FINISH, -wait - random.nextInt(3) * 4, null));
            }
        }
    }

    private Way way() {
        List<Demand> demands = new ArrayList<>();
        boolean pooled = with(Feature.CHOICES, 4);
        int machine = random.nextInt(MACHINES);
        boolean direct = !pooled && random.nextInt(12) > 0;
        if (direct) {
            demands.add(new Demand(machine, 1));
        }
        if (with(Feature.CREWS, 2)) {
            demands.add(new Demand(MACHINES, 1 + random.nextInt(2)));
        }
        return new Way(
                random.nextInt(10),
                demands,
                pooled ? List.of(new Way.PoolDemand(0, 1)) : List.of(),
                with(Feature.MATERIALS, 3) ? List.of(new Way.Consumption(0, 1 + random.nextInt(3))) : List.of(),
                direct ? resources.get(machine).calendar() : null);
    }
}
