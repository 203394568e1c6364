package org.netzplan.planner;

import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;

/** Seeded requests that are small enough for brute force and use every kind of rule. */
public final class TinyRequests {
    /** A Friday with nothing special, and the days before both clock changes. */
    private static final List<String> STARTS = List.of("2027-03-05T06:00", "2027-03-27T18:00", "2027-10-30T18:00");

    private static final List<String> FAMILIES = Arrays.asList("f", "g", null);

    private final Random random;
    private final boolean calendars;

    private TinyRequests(long seed, boolean calendars) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.calendars = calendars;
    }

    public static ScheduleRequest of(long seed, boolean calendars) {
        return new TinyRequests(seed, calendars).make(null);
    }

    /** The same with alternatives, a pool, changeovers, a material, downtimes and overtime. */
    public static ScheduleRequest plant(long seed, boolean calendars) {
        TinyRequests maker = new TinyRequests(seed, calendars);
        return maker.equip(maker.make(calendars ? 2 : 2 + maker.random.nextInt(2)));
    }

    private ScheduleRequest equip(ScheduleRequest request) {
        request.setPools(List.of(new Pool("any", List.of("r0", "r1"))));
        request.setMaterials(List.of(material("m", random.nextInt(5), new Receipt(random.nextLong(-1, 9), 2.5))));
        request.getCalendars().forEach(calendar -> calendar.setOvertime(someIntervals()));
        for (Resource resource : request.getResources()) {
            resource.setDowntimes(someIntervals());
            if (random.nextBoolean()) {
                resource.setCapacity(1);
                resource.setInitialFamily(any(FAMILIES));
                resource.setChangeovers(someChangeovers());
            }
        }
        request.getActivities().forEach(this::equip);
        for (Lag lag : request.getLags()) {
            lag.setFromAlternative(random.nextInt(5) == 0 ? "" : null);
            lag.setToAlternative(random.nextInt(5) == 0 ? "" : null);
        }
        return request;
    }

    private void equip(Activity activity) {
        activity.setFamily(any(FAMILIES));
        activity.setConsumes(random.nextBoolean() ? Map.of("m", random.nextInt(6) / 2.0) : null);
        if (random.nextInt(3) == 0) {
            activity.setDemands(random.nextInt(4) == 0 ? Map.of("any", 1, "r0", 1) : Map.of("any", 1));
        }
        if (random.nextBoolean()) {
            activity.setAlternatives(List.of(new Alternative(
                    "other",
                    sometimes(2, 0, 6),
                    null,
                    null,
                    Map.of(any(List.of("r0", "r1", "any")), 1),
                    random.nextBoolean() ? Map.of() : null)));
        }
    }

    private List<Changeover> someChangeovers() {
        List<Changeover> entries = new ArrayList<>();
        for (String from : FAMILIES) {
            for (String to : FAMILIES) {
                if (random.nextBoolean()) {
                    entries.add(new Changeover(from, to, random.nextLong(4)));
                }
            }
        }
        return entries;
    }

    private List<Interval> someIntervals() {
        long from = random.nextInt(calendars ? 24 : 10) - 2L;
        return random.nextBoolean() ? List.of(new Interval(from, from + random.nextInt(6))) : null;
    }

    private ScheduleRequest make(Integer activities) {
        ScheduleRequest request = request();
        if (calendars) {
            request.setTimeline(new Timeline(any(STARTS), any(List.of("Europe/Berlin", "UTC")), TimelineUnit.HOURS));
            request.setCalendars(List.of(someCalendar("c0"), someCalendar("c1")));
        }
        request.setResources(List.of(someResource("r0"), someResource("r1")));
        int count = activities != null ? activities : 2 + random.nextInt(calendars ? 2 : 4);
        for (int i = 0; i < count; i++) {
            request.getActivities().add(someActivity("a" + i));
        }
        for (int i = random.nextInt(count + 1); i > 0; i--) {
            request.getLags().add(someLag(count));
        }
        request.setNow(sometimes(5, -1, 5));
        request.getOptions().setObjective(random.nextInt(3) == 0 ? Objective.WEIGHTED_TARDINESS : Objective.MAKESPAN);
        return request;
    }

    private Calendar someCalendar(String id) {
        List<Shift> shifts = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            int from = random.nextInt(24);
            shifts.add(new Shift(
                    random.nextInt(5) == 0 ? Samples.WEEKDAYS : Samples.EVERY_DAY,
                    LocalTime.of(from, 0).toString(),
                    LocalTime.of(from, 0).plusHours(2 + random.nextInt(8)).toString()));
        }
        return new Calendar(id, shifts, random.nextInt(5) == 0 ? List.of("2027-03-06", "2027-03-28") : List.of());
    }

    private Resource someResource(String id) {
        Resource resource =
                resource(id, 1 + random.nextInt(3), calendars ? any(Arrays.asList("c0", "c1", null)) : null);
        while (random.nextInt(3) == 0) {
            long from = random.nextInt(calendars ? 24 : 10) - 2L;
            resource.getReservations()
                    .add(new Reservation(from, from + random.nextInt(6), any(Arrays.asList(1, 2, null))));
        }
        return resource;
    }

    private Activity someActivity(String id) {
        Activity activity = activity(id, random.nextInt(calendars ? 6 : 4));
        for (String resource : List.of("r0", "r1")) {
            activity.getDemands().put(resource, any(List.of(0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2)));
        }
        activity.setPausable(random.nextInt(3) > 0);
        activity.setRelease(sometimes(5, -2, 7));
        activity.setDeadline(sometimes(5, 2, calendars ? 50 : 14));
        activity.setFixedStart(sometimes(10, -3, 8));
        activity.setDue(sometimes(2, -2, calendars ? 20 : 8));
        activity.setWeight(random.nextInt(4));
        return activity;
    }

    private Lag someLag(int count) {
        int from = random.nextInt(count);
        int to = random.nextInt(20) == 0 ? from : (from + 1 + random.nextInt(count - 1)) % count;
        long min = random.nextInt(7) - 3L;
        return new Lag(
                "a" + from,
                "a" + to,
                any(List.of(LagType.FINISH_START, LagType.START_START, LagType.FINISH_FINISH, LagType.START_FINISH)),
                random.nextInt(5) == 0 ? null : min,
                sometimes(2, (int) min, (int) min + 5),
                calendars && random.nextInt(3) == 0 ? any(List.of("c0", "c1")) : null,
                sometimes(8, 0, 5),
                sometimes(8, 0, 5));
    }

    private Long sometimes(int oneIn, int from, int to) {
        return random.nextInt(oneIn) == 0 ? Long.valueOf(random.nextInt(from, to)) : null;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
