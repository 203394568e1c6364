package org.netzplan.benchmarks.internal.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/**
 * All that a schedule must keep and what it costs, with every choice spelled out. A schedule is a slot for each task, in
 * their order.
 *
 * @param horizon how far a solver looks for schedules
 */
public record Rulebook(
        List<RestatedTask> tasks,
        List<Link> links,
        List<Station> stations,
        List<RestatedSupply> supplies,
        boolean tardiness,
        long horizon) {

    /** The request must be valid, with numbers for its points in time, and without actuals. */
    public static Rulebook of(ScheduleRequest request) {
        return new Restatement(Routings.expanded(request)).rulebook();
    }

    public Rulebook upTo(long newHorizon) {
        return new Rulebook(tasks, links, stations, supplies, tardiness, newHorizon);
    }

    /** The schedule's slots, but for activities that it does in no way that they have, or with a wrong finish. */
    public List<Slot> slots(Schedule schedule) {
        Map<String, ScheduledActivity> listed = new HashMap<>();
        schedule.getActivities().forEach(activity -> listed.put(activity.getId(), activity));
        return tasks.stream()
                .flatMap(task -> Stream.ofNullable(listed.get(task.id())).flatMap(told -> task.slot(told).stream()))
                .toList();
    }

    public long objective(List<Slot> slots) {
        return tardiness
                ? slots.stream()
                        .mapToLong(slot -> slot.task().weight()
                                * Math.max(0, slot.finish() - slot.task().due()))
                        .sum()
                : makespan(slots);
    }

    public static long makespan(List<Slot> slots) {
        return slots.stream().mapToLong(Slot::finish).reduce(0, Math::max);
    }

    public boolean admits(List<Slot> slots) {
        return slots.stream().allMatch(Rulebook::inWindow)
                && links.stream().allMatch(link -> link.holds(slots.get(link.from()), slots.get(link.to())))
                && stations.stream().allMatch(station -> hasRoom(station, slots) && changesOver(station, slots))
                && supplies.stream().allMatch(supply -> lasts(supply, slots));
    }

    /** The slots that hold the station, by start. */
    public static List<Slot> on(Station station, List<Slot> slots) {
        return slots.stream()
                .filter(slot -> slot.mode().holds(station) > 0)
                .sorted(Comparator.comparingLong(Slot::start))
                .toList();
    }

    private static boolean inWindow(Slot slot) {
        RestatedTask task = slot.task();
        return task.earliest() <= slot.start()
                && slot.start() <= task.latest()
                && slot.mode().canStart(slot.start())
                && slot.finish() <= task.deadline();
    }

    private static boolean hasRoom(Station station, List<Slot> slots) {
        List<Station.Block> load = new ArrayList<>(station.reserved());
        for (Slot slot : on(station, slots)) {
            load.add(new Station.Block(slot.start(), slot.finish(), slot.mode().holds(station)));
        }
        return Station.stacked(load).stream().allMatch(block -> block.amount() <= station.capacity());
    }

    private static boolean changesOver(Station station, List<Slot> slots) {
        RestatedTask before = null;
        long free = 0;
        for (Slot slot : station.changeovers().isEmpty() ? List.<Slot>of() : on(station, slots)) {
            if (station.changeoverClock(slot.start()) - free < station.changeover(before, slot.task())) {
                return false;
            }
            before = slot.task();
            free = station.changeoverClock(slot.finish());
        }
        return true;
    }

    private static boolean lasts(RestatedSupply supply, List<Slot> slots) {
        return supply.before().entrySet().stream()
                .allMatch(limit -> slots.stream()
                                .filter(slot -> slot.start() < limit.getKey())
                                .map(slot -> slot.mode().takes(supply))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(limit.getValue())
                        <= 0);
    }
}
