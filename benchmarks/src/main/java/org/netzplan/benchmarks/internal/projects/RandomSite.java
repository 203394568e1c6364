package org.netzplan.benchmarks.internal.projects;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

/** The calendars, resources, pools and materials of a {@link RandomPlant}, and what its work may ask of them. */
final class RandomSite {
    static final List<String> FAMILIES = List.of("red", "green", "blue");

    private static final List<Weekday> WORKDAYS =
            List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI);

    private final Dice dice;
    private final boolean changeovers;
    private final List<Calendar> calendars;
    private final List<Resource> resources;
    private final List<Pool> pools;
    private final List<Material> materials;

    RandomSite(Dice dice) {
        this.dice = dice;
        changeovers = dice.chance(55);
        calendars = dice.chance(35) ? dice.several(1, 2, this::calendar) : List.of();
        boolean downtimes = dice.chance(35);
        boolean reservations = dice.chance(35);
        resources = dice.several(1, 4, index -> resource(index, downtimes, reservations));
        pools = dice.chance(55) ? dice.several(1, 2, this::pool) : List.of();
        materials = dice.chance(45) ? dice.several(1, 2, this::material) : List.of();
    }

    /** Time 0 is on a Thursday, so that longer plans meet the weekend. */
    ScheduleRequest.Builder request() {
        return ScheduleRequest.newBuilder()
                .setTimeline(calendars.isEmpty() ? null : new Timeline("2027-03-04T06:00", "UTC", TimelineUnit.HOURS))
                .setCalendars(calendars)
                .setResources(resources)
                .setPools(pools.isEmpty() ? null : pools)
                .setMaterials(materials.isEmpty() ? null : materials);
    }

    Map<String, Integer> demands() {
        Map<String, Integer> demands = new TreeMap<>();
        for (int count = dice.chance(5) ? 0 : dice.chance(70) ? 1 : 2; count > 0; count--) {
            if (!pools.isEmpty() && dice.chance(50)) {
                demands.put(dice.pick(pools).getId(), dice.chance(95) ? 1 : 2);
            } else {
                Resource resource = dice.pick(resources);
                demands.put(
                        resource.getId(), dice.chance(4) ? dice.count(0, 2) : dice.count(1, resource.getCapacity()));
            }
        }
        return demands;
    }

    /** Amounts in tenths, which no double holds exactly. */
    @Nullable
    Map<String, Double> consumes(int most) {
        if (materials.isEmpty() || dice.chance(35)) {
            return null;
        }
        Map<String, Double> consumes = new TreeMap<>();
        for (int count = dice.count(0, 2); count > 0; count--) {
            consumes.put(dice.pick(materials).getId(), amount(most));
        }
        return consumes;
    }

    @Nullable
    String family() {
        return changeovers && dice.chance(85) ? dice.pick(FAMILIES) : null;
    }

    @Nullable
    String calendar() {
        return calendars.isEmpty() ? null : dice.pick(calendars).getId();
    }

    private Calendar calendar(int index) {
        return Calendar.newBuilder()
                .setId("c" + index)
                .setShifts(dice.several(1, 2, i -> shift()))
                .setHolidays(dice.chance(25) ? List.of("2027-03-05") : List.of())
                .setOvertime(dice.chance(45) ? dice.several(1, 2, i -> stretch(70)) : null)
                .build();
    }

    private Shift shift() {
        int from = dice.count(4, 16);
        Shift.Builder shift = Shift.newBuilder().setFrom(clock(from)).setTo(clock((from + dice.count(4, 14)) % 24));
        return (dice.chance(50) ? shift.setDays(WORKDAYS) : shift).build();
    }

    private static String clock(int hour) {
        return String.format(Locale.ROOT, "%02d:00", hour);
    }

    private Interval stretch(int latest) {
        long from = dice.time(0, latest);
        return new Interval(from, from + dice.time(1, 6));
    }

    private Resource resource(int index, boolean downtimes, boolean reservations) {
        int capacity = dice.chance(70) ? 1 : dice.count(2, 3);
        Resource.Builder resource = Resource.newBuilder()
                .setId("r" + index)
                .setCapacity(capacity)
                .setCalendar(dice.chance(70) ? calendar() : null)
                .setDowntimes(downtimes && dice.chance(60) ? dice.several(1, 2, i -> stretch(20)) : null);
        if (reservations) {
            resource.setReservations(dice.several(0, 2, i -> {
                Interval time = stretch(20);
                return new Reservation(time.getFrom(), time.getTo(), dice.chance(50) ? null : dice.count(0, capacity));
            }));
        }
        if (changeovers && capacity == 1 && dice.chance(80)) {
            resource.setChangeovers(changeovers()).setInitialFamily(dice.chance(50) ? family() : null);
        }
        return resource.build();
    }

    /** Some are long and some short, so that a detour often beats the direct changeover. */
    private List<Changeover> changeovers() {
        Map<String, Changeover> byPair = new TreeMap<>();
        for (int count = dice.count(1, 8); count > 0; count--) {
            String from = family();
            String to = family();
            byPair.put(from + ">" + to, new Changeover(from, to, dice.time(0, dice.chance(35) ? 14 : 3)));
        }
        return List.copyOf(byPair.values());
    }

    private Pool pool(int index) {
        List<String> members = dice.several(2, 4, i -> dice.pick(resources).getId());
        return new Pool("p" + index, members.stream().distinct().toList());
    }

    private Material material(int index) {
        return new Material(
                "m" + index,
                amount(7),
                dice.several(0, 3, i -> new Receipt(dice.time(0, 25), 1 + (double) dice.count(0, 4))));
    }

    private double amount(int most) {
        return dice.chance(50) ? dice.count(0, most) : dice.count(0, 10 * most) / 10.0;
    }
}
