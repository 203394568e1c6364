package org.netzplan.engine.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.LongList;

/** Seeded projects of a few activities with small times, for which every schedule can be tried. */
public final class TinyProjects {
    /** With calendars everything must finish by this time. */
    private int horizon = 24;
    /** One activity in this many has a deadline, and half as many a pin. */
    private int bounded = 6;

    private static final long FREE = Activity.UNBOUNDED;

    private final Random random;
    private final List<WorkCalendar> calendars = new ArrayList<>();

    private TinyProjects(long seed) {
        random = new Random(seed);
    }

    static Project plain(long seed) {
        return new TinyProjects(seed).project(5);
    }

    static Project withCalendars(long seed) {
        return upTo(4, seed, true);
    }

    static Project upTo(int most, long seed, boolean calendars) {
        TinyProjects maker = new TinyProjects(seed);
        if (calendars) {
            maker.calendars.addAll(List.of(maker.calendar(), maker.calendar()));
        }
        return maker.project(most);
    }

    /** Too large to try every schedule, but not to judge one. */
    public static Project roomy(long seed, boolean calendars) {
        TinyProjects maker = new TinyProjects(seed);
        maker.horizon = 150;
        maker.bounded = 30;
        if (calendars) {
            maker.calendars.addAll(List.of(maker.calendar(), maker.calendar()));
        }
        return maker.project(calendars ? 16 : 45);
    }

    private Project project(int most) {
        int size = 2 + random.nextInt(most - 1);
        List<Resource> resources = new ArrayList<>();
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            List<Resource.Reservation> reservations = new ArrayList<>();
            while (random.nextInt(5) == 0) {
                int from = random.nextInt(8);
                reservations.add(new Resource.Reservation(from, from + 1 + random.nextInt(3), 1 + random.nextInt(2)));
            }
            resources.add(new Resource(1 + random.nextInt(3), reservations));
        }
        List<Activity> activities = new ArrayList<>();
        List<DueDate> dueDates = new ArrayList<>();
        boolean due = random.nextInt(3) == 0;
        for (int i = 0; i < size; i++) {
            activities.add(activity(resources));
            if (due && random.nextBoolean()) {
                dueDates.add(DueDate.of(List.of(i, random.nextInt(size)), random.nextInt(8) - 1, random.nextInt(4)));
            }
        }
        List<Lag> lags = new ArrayList<>();
        for (int i = random.nextInt(Math.min(size, 3 + size / 3) + 1); i > 0; i--) {
            addLag(size, lags);
        }
        return new Project(resources, activities, lags, dueDates, calendars.isEmpty() ? FREE : horizon);
    }

    private Activity activity(List<Resource> resources) {
        List<Demand> demands = new ArrayList<>();
        for (int resource = 0; resource < resources.size(); resource++) {
            if (random.nextInt(4) > 0) {
                demands.add(new Demand(
                        resource, 1 + random.nextInt(resources.get(resource).capacity())));
            }
        }
        boolean pinned = random.nextInt(2 * bounded) == 0;
        long release = pinned ? random.nextInt(8) - 2 : random.nextInt(4) == 0 ? random.nextInt(4) : 0;
        long deadline = random.nextInt(bounded) == 0 ? 3 + random.nextInt(9) : FREE;
        return new Activity(
                random.nextInt(4),
                demands,
                release,
                pinned ? release : FREE,
                deadline,
                maybeCalendar(4),
                random.nextInt(3) > 0);
    }

    private void addLag(int size, List<Lag> lags) {
        int from = random.nextInt(size);
        int to = random.nextInt(20) == 0 ? from : (from + 1 + random.nextInt(size - 1)) % size;
        Moment first = moment();
        Moment second = moment();
        WorkCalendar calendar = maybeCalendar(1);
        int minimum = random.nextInt(6) - 3;
        lags.add(new Lag(from, first, to, second, minimum, calendar));
        if (random.nextBoolean()) {
            lags.add(new Lag(to, second, from, first, -minimum - random.nextInt(5), calendar));
        }
    }

    private Moment moment() {
        return switch (random.nextInt(6)) {
            case 0 -> Moment.completing(1);
            case 1 -> Moment.resumingAfter(1);
            case 2, 3 -> Moment.FINISH;
            default -> Moment.START;
        };
    }

    private WorkCalendar maybeCalendar(int inFive) {
        return calendars.isEmpty() || random.nextInt(5) >= inFive ? null : calendars.get(random.nextInt(3) / 2);
    }

    private WorkCalendar calendar() {
        LongList opens = new LongList();
        LongList closes = new LongList();
        for (long time = -20; time < 2L * horizon; time += 1 + random.nextInt(3)) {
            opens.add(time);
            time += 1 + random.nextInt(6);
            closes.add(time);
        }
        return new WorkCalendar(opens.toArray(), closes.toArray());
    }

    /** The same project with every time multiplied, which has the same optimum multiplied. No calendars. */
    public static Project scaled(Project project, long factor) {
        List<Resource> resources = project.resources().stream()
                .map(resource -> new Resource(
                        resource.capacity(),
                        resource.reservations().stream()
                                .map(r -> new Resource.Reservation(r.from() * factor, r.to() * factor, r.amount()))
                                .toList()))
                .toList();
        List<Activity> activities = project.activities().stream()
                .map(a -> new Activity(
                        a.duration() * factor,
                        a.demands(),
                        a.release() * factor,
                        times(a.latestStart(), factor),
                        times(a.deadline(), factor),
                        null,
                        true))
                .toList();
        List<Lag> lags = project.lags().stream()
                .map(lag -> new Lag(
                        lag.from(),
                        new Moment(times(lag.fromMoment().work(), factor), false),
                        lag.to(),
                        new Moment(times(lag.toMoment().work(), factor), false),
                        lag.minimum() * factor,
                        null))
                .toList();
        List<DueDate> dueDates = project.dueDates().stream()
                .map(date -> new DueDate(date.ends(), date.time() * factor, date.weight()))
                .toList();
        return new Project(resources, activities, lags, dueDates, FREE);
    }

    private static long times(long value, long factor) {
        return value == FREE ? FREE : value * factor;
    }
}
