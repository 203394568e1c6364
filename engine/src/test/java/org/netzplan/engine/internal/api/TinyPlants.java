package org.netzplan.engine.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Material;
import org.netzplan.engine.internal.api.terms.Pool;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

/** Seeded {@link TinyProjects} with alternatives, pools, changeovers and materials added. */
public final class TinyPlants {
    private final Random random;
    private final List<WorkCalendar> calendars = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private final List<Pool> pools = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();

    private TinyPlants(long seed) {
        random = new Random(~seed);
    }

    /** Every schedule of it can be tried. */
    public static Project tiny(long seed, boolean calendars) {
        return new TinyPlants(seed).from(TinyProjects.upTo(calendars && seed % 8 == 0 ? 4 : 3, seed, calendars));
    }

    /** Too large to try every schedule, but not to judge one. */
    public static Project roomy(long seed, boolean calendars) {
        return new TinyPlants(seed).from(TinyProjects.roomy(seed, calendars));
    }

    private Project from(Project classic) {
        classic.activities().stream()
                .map(Activity::calendar)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(calendars::add);
        for (int i = 0; i < 3; i++) {
            resources.add(
                    resource(classic.resources().get(i % classic.resources().size())));
        }
        pools.add(new Pool(List.of(0, 1 + random.nextInt(2))));
        pools.add(new Pool(random.nextInt(4) == 0 ? List.of(2) : List.of(2, 1)));
        int size = classic.activities().size();
        for (int i = random.nextInt(3); i > 0; i--) {
            List<Material.Receipt> receipts = new ArrayList<>();
            while (random.nextInt(5) < 3) {
                receipts.add(new Material.Receipt(random.nextInt(9), 1 + random.nextInt(size)));
            }
            materials.add(new Material(size / 2 + random.nextInt(size), receipts));
        }
        List<Activity> activities =
                classic.activities().stream().map(this::activity).toList();
        List<Lag> lags = new ArrayList<>();
        classic.lags().forEach(lag -> addLags(lag, activities, lags));
        return new Project(
                resources,
                pools,
                materials,
                activities,
                lags,
                classic.dueDates(),
                random.nextInt(4) / 3,
                classic.horizon());
    }

    private Resource resource(Resource like) {
        WorkCalendar calendar =
                calendars.isEmpty() || random.nextInt(3) == 0 ? null : calendars.get(random.nextInt(calendars.size()));
        if (random.nextBoolean()) {
            return new Resource(like.capacity(), like.reservations(), calendar, null);
        }
        List<Changeovers.Entry> entries = new ArrayList<>();
        for (int from = Changeovers.ANY; from < 3; from++) {
            for (int to = Changeovers.ANY; to < 3; to++) {
                if (from != Changeovers.NO_FAMILY && to != Changeovers.NO_FAMILY && random.nextInt(3) == 0) {
                    entries.add(new Changeovers.Entry(from, to, random.nextInt(6)));
                }
            }
        }
        return new Resource(1, like.reservations(), calendar, new Changeovers(random.nextInt(4) - 1, entries));
    }

    private Activity activity(Activity like) {
        List<Way> alternatives = new ArrayList<>();
        while (alternatives.size() < 2 && random.nextInt(5) < 2) {
            alternatives.add(way(random.nextInt(5)));
        }
        return new Activity(
                way(like.duration()),
                alternatives,
                random.nextInt(4) - 1,
                like.release(),
                like.latestStart(),
                like.deadline(),
                like.pausable());
    }

    private Way way(long duration) {
        List<Demand> demands = new ArrayList<>();
        WorkCalendar hours = null;
        for (int resource = 0; resource < resources.size(); resource++) {
            if (random.nextInt(resource == 0 ? 2 : 6) == 0) {
                demands.add(new Demand(resource, amount(resource)));
                WorkCalendar own = resources.get(resource).calendar();
                hours = hours == null ? own : own == null ? hours : hours.and(own);
            }
        }
        List<Way.PoolDemand> pooled = new ArrayList<>();
        for (int pool = 0; pool < pools.size(); pool++) {
            if (random.nextInt(4) == 0) {
                pooled.add(new Way.PoolDemand(
                        pool, amount(pools.get(pool).members().get(0))));
            }
        }
        List<Way.Consumption> consumes = new ArrayList<>();
        for (int material = 0; material < materials.size(); material++) {
            if (random.nextBoolean()) {
                consumes.add(new Way.Consumption(material, random.nextInt(4)));
            }
        }
        return new Way(duration, demands, pooled, consumes, hours);
    }

    private int amount(int resource) {
        int capacity = resources.get(resource).capacity();
        return random.nextInt(200) == 0 ? capacity + 1 : 1 + random.nextInt(capacity);
    }

    /** Now and then a lag is another for each way of one end. */
    private void addLags(Lag lag, List<Activity> activities, List<Lag> lags) {
        int kind = random.nextInt(6);
        int ways =
                kind > 1 ? 1 : activities.get(kind == 0 ? lag.from() : lag.to()).ways();
        for (int way = 0; way < ways; way++) {
            lags.add(new Lag(
                    lag.from(),
                    lag.fromMoment(),
                    lag.to(),
                    lag.toMoment(),
                    lag.minimum() + (way == 0 ? 0 : random.nextInt(3) - 1),
                    lag.calendar(),
                    kind == 0 ? way : Lag.ANY_WAY,
                    kind == 1 ? way : Lag.ANY_WAY));
        }
    }
}
