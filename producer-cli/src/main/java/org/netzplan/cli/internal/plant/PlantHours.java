package org.netzplan.cli.internal.plant;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.Findings;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.plant.WorkCentres.Centre;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Shift;

/** Makes calendars of the shifts, holidays and overtime that hold for the plant, for a name or for one resource. */
final class PlantHours {
    /** Some shifts, holidays and overtime, each with where it stood. */
    static final class Roster {
        final String name;
        final Map<Shift, Place> shifts = new LinkedHashMap<>();
        final Set<String> holidays = new LinkedHashSet<>();
        final Map<Interval, Place> overtime = new LinkedHashMap<>();

        private Roster(String name) {
            this.name = name;
        }

        boolean isEmpty() {
            return shifts.isEmpty() && holidays.isEmpty() && overtime.isEmpty();
        }
    }

    /** Its shifts hold for the resources that have no others. */
    final Roster plant = new Roster("plant");

    final Register names = new Register();

    private final ScheduleRequest request;
    private final RequestPart root;
    private final WorkCentres centres;
    private final Map<String, Roster> named = new LinkedHashMap<>();
    private final Map<Centre, Roster> own = new HashMap<>();
    private final Map<Centre, Set<Roster>> followed = new HashMap<>();
    private final Map<Set<Roster>, String> calendars = new HashMap<>();

    PlantHours(ScheduleRequest request, RequestPart root, WorkCentres centres) {
        this.request = request;
        this.root = root;
        this.centres = centres;
    }

    Roster named(String name) {
        return named.computeIfAbsent(names.add(name), Roster::new);
    }

    Roster own(Centre centre) {
        return own.computeIfAbsent(centre, key -> new Roster(centre.resource.getId()));
    }

    void follow(Centre centre, Roster roster) {
        followed.computeIfAbsent(centre, key -> new LinkedHashSet<>()).add(roster);
    }

    /** The id of the calendar that a cell names; null if it is blank. */
    @Nullable
    String calendar(TableCell name) {
        if (name.isBlank()) {
            return null;
        } else if (names.find(name.text()) == null) {
            name.refuse("unknown calendar " + quote(name.text()) + ": " + names.advice(name.text()));
            return null;
        }
        return calendar(new LinkedHashSet<>(List.of(named(name.text()))), name.place());
    }

    /** Gives each resource its calendar. One without shifts never closes, unless the holidays are meant for it. */
    void assign(Findings findings, Place folder) {
        List<Roster> withShifts = named.values().stream()
                .filter(roster -> !roster.shifts.isEmpty())
                .toList();
        if (followed.isEmpty() && !withShifts.isEmpty() && plant.shifts.isEmpty()) {
            findings.notice(folder, "no resource names a calendar, so all of them work all the shifts");
            centres.all().forEach(centre -> withShifts.forEach(roster -> follow(centre, roster)));
        }
        // Holidays under a name that nothing follows, as of a list or of a feast, are everybody's.
        named.values().stream()
                .filter(roster ->
                        roster.shifts.isEmpty() && followed.values().stream().noneMatch(all -> all.contains(roster)))
                .forEach(roster -> plant.holidays.addAll(roster.holidays));
        boolean anyShifts = !withShifts.isEmpty() || hasShifts(own.values());
        for (Centre centre : centres.all()) {
            Set<Roster> rosters = new LinkedHashSet<>(followed.getOrDefault(centre, Set.of()));
            rosters.add(own(centre));
            rosters.removeIf(Roster::isEmpty);
            if (!rosters.isEmpty() || !plant.shifts.isEmpty() || (!anyShifts && !plant.holidays.isEmpty())) {
                centre.resource.setCalendar(calendar(rosters, folder));
            }
        }
    }

    private String calendar(Set<Roster> rosters, Place place) {
        return calendars.computeIfAbsent(rosters, key -> {
            String id = rosters.isEmpty()
                    ? plant.name
                    : rosters.stream().map(roster -> roster.name).collect(Collectors.joining("+"));
            id += calendars.containsValue(id) ? " " + (calendars.size() + 1) : "";
            Calendar calendar = new Calendar(id, new ArrayList<>(), new ArrayList<>());
            fill(calendar, root.add("calendars", request.getCalendars(), calendar, place), rosters);
            return id;
        });
    }

    private void fill(Calendar calendar, RequestPart part, Set<Roster> rosters) {
        for (Roster roster : hasShifts(rosters) ? rosters : Set.of(plant)) {
            roster.shifts.forEach((shift, place) -> part.add("shifts", calendar.getShifts(), shift, place));
        }
        if (calendar.getShifts().isEmpty()) {
            calendar.getShifts().add(ShiftText.aroundTheClock());
        }
        List<Roster> all = new ArrayList<>(rosters);
        all.add(plant);
        all.stream().flatMap(roster -> roster.holidays.stream()).distinct().forEach(calendar.getHolidays()::add);
        List<Interval> overtime = new ArrayList<>();
        all.forEach(roster -> roster.overtime.forEach((time, place) -> part.add("overtime", overtime, time, place)));
        calendar.setOvertime(overtime.isEmpty() ? null : overtime);
    }

    private static boolean hasShifts(Collection<Roster> rosters) {
        return rosters.stream().anyMatch(roster -> !roster.shifts.isEmpty());
    }
}
