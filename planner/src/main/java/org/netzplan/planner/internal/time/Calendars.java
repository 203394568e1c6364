package org.netzplan.planner.internal.time;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Calendar;

/**
 * The calendars and downtimes of a request, and the combinations of them that it uses. A combination is open when all
 * its members are. Each has a number, so that everything with the same hours shares them.
 */
public final class Calendars {
    /** Stands for no calendar. */
    public static final int ALWAYS = -1;
    /** Within so many weeks every clock change of a zone has occurred. */
    public static final int WEEKS_OF_ALL_PATTERNS = 55;

    private static final long WEEKS_FOLLOWED = (long) (Limits.CALENDAR_YEARS * 365.2425 / 7);

    /** Downtimes alone cost nothing to follow, so they are followed as far as the engine can count. */
    private static final long LAST_WITHOUT_SHIFTS = 9 * Limits.TIME;
    /** How far back calendars are followed for work that has started. */
    private static final long WEEKS_RECALLED = 10 * 52;

    private final Clock clock;
    private final Map<String, Integer> planOfId = new LinkedHashMap<>();
    private final List<WeekPlan> plans = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final List<Stretches> downtimes = new ArrayList<>();
    /** A member is the number of a plan, or the complement of the number of a resource's downtimes. */
    private final List<List<Integer>> combinations = new ArrayList<>();

    private boolean anyPlanInUse;
    private long shiftsPerWeek;

    public Calendars(List<Calendar> calendars, Clock clock, Errors errors, Cancellation cancellation) {
        this.clock = clock;
        if (!calendars.isEmpty() && !clock.real()) {
            errors.at("");
            errors.add("timeline", "calendar " + quote(calendars.get(0).getId()) + " needs a timeline: add one");
        }
        Map<String, Integer> planOfContent = new HashMap<>();
        for (int i = 0; i < calendars.size(); i++) {
            Calendar calendar = calendars.get(i);
            String content =
                    calendar.getShifts().toString() + calendar.getHolidays() + Absent.asEmpty(calendar.getOvertime());
            errors.at("calendars", i);
            errors.define(planOfId, calendar.getId(), planOfContent.computeIfAbsent(content, same -> plans.size()));
            plans.add(WeekPlan.read(calendar, "calendars[" + i + "]", clock, errors, cancellation));
        }
    }

    /** The combination of one calendar alone; {@link #ALWAYS} for null and after an error. */
    public int named(@Nullable String id, String field, Errors errors) {
        if (id == null) {
            return ALWAYS;
        }
        Integer plan = planOfId.get(id);
        if (plan == null) {
            errors.unknown(field, id, "calendar", planOfId.keySet());
            return ALWAYS;
        }
        return number(List.of(plan));
    }

    /** The combination that is closed in these spans too. */
    public int without(int combination, List<Stretches.Span> down) {
        Stretches closed = Stretches.covering(down);
        if (closed.count() == 0) {
            return combination;
        }
        downtimes.add(closed);
        List<Integer> members = new ArrayList<>(List.of(~(downtimes.size() - 1)));
        if (combination != ALWAYS) {
            members.addAll(combinations.get(combination));
        }
        return number(members);
    }

    public int both(int one, int other) {
        if (one == ALWAYS || other == ALWAYS || one == other) {
            return one == ALWAYS ? other : one;
        }
        BitSet parts = new BitSet();
        parts.set(one);
        parts.set(other);
        return combined(parts);
    }

    /** The id of a calendar whose combination alone this is; null for {@link #ALWAYS}. */
    public @Nullable String id(int combination) {
        return combination == ALWAYS
                ? null
                : planOfId.entrySet().stream()
                        .filter(entry -> combinations.get(combination).equals(List.of(entry.getValue())))
                        .findFirst()
                        .orElseThrow()
                        .getKey();
    }

    /** The combination that is open when all of these are. */
    public int combined(BitSet parts) {
        Set<Integer> members = new TreeSet<>();
        parts.stream().forEach(part -> members.addAll(combinations.get(part)));
        return number(List.copyOf(members));
    }

    private int number(List<Integer> members) {
        return numbers.computeIfAbsent(members, added -> {
            combinations.add(added);
            for (int member : added) {
                anyPlanInUse |= member >= 0;
                shiftsPerWeek += member >= 0 ? plans.get(member).shiftsPerWeek() : 0;
            }
            return combinations.size() - 1;
        });
    }

    /** Whether any resource or lag names a calendar, or any resource has a downtime. */
    public boolean inUse() {
        return !combinations.isEmpty();
    }

    /** Of all combinations together. */
    public long shiftsPerWeek() {
        return shiftsPerWeek;
    }

    /** Whether there is more to follow than downtimes. */
    public boolean hasShifts() {
        return anyPlanInUse;
    }

    /** Whether a calendar of a combination has overtime that ends after a time. */
    public boolean hasOvertime(int combination, long after) {
        return combinations.get(combination).stream()
                .anyMatch(
                        member -> member >= 0 && clock.unitAt(plans.get(member).endOfOvertime()) > after);
    }

    /** Refuses calendars that the time unit cannot show, or that cannot be followed from {@code first} on. */
    public void check(long first, Errors errors) {
        if (!anyPlanInUse) {
            return;
        }
        errors.at("");
        if (weeks(shiftsPerWeek) < WEEKS_OF_ALL_PATTERNS) {
            errors.add(
                    "calendars",
                    "the calendars and the combinations of them that activities need have "
                            + shiftsPerWeek + " shifts a week, above the limit of "
                            + Limits.STRETCHES / WEEKS_OF_ALL_PATTERNS
                            + ": let resources share calendars");
        } else if (first < clock.unitAt(Clock.FIRST_SECOND) || first > clock.unitAt(Clock.LAST_SECOND)) {
            errors.add("calendars", "the work begins at " + first + ", but calendars only cover the years 1 to 9999");
        } else if (clock.unitSeconds() == Clock.DAY && (clocksChangeForEver() || zoneSettled() > first)) {
            errors.add(
                    "timeline.unit",
                    "DAYS of 24 hours drift against the shifts when the clocks change in " + clock.zone()
                            + ": use HOURS, or the zone UTC");
        } else {
            Set<Integer> seen = new HashSet<>();
            planOfId.forEach((id, plan) -> {
                if (numbers.containsKey(List.of(plan)) && seen.add(plan) && hasNoWholeUnit(plans.get(plan), first)) {
                    errors.add(
                            "timeline.unit",
                            "no shift of calendar " + quote(id)
                                    + " holds a whole time unit: use a finer unit, or a start that is in step with the shifts");
                }
            });
        }
    }

    private boolean hasNoWholeUnit(WeekPlan plan, long first) {
        return plan.shiftsPerWeek() > 0
                && plan.usual()
                                .expand(clock, first, first + 3 * clock.week(), Cancellation.never())
                                .count()
                        == 0;
    }

    /** How far calendars are followed from {@code first}. */
    public long lastTime(long first) {
        return anyPlanInUse ? first + weeks(shiftsPerWeek) * clock.week() : LAST_WITHOUT_SHIFTS;
    }

    /** How far back they are followed from {@code first}. No working time is counted before that. */
    public long recalledFrom(long first) {
        return anyPlanInUse ? first - Math.min(WEEKS_RECALLED, weeks(shiftsPerWeek)) * clock.week() : -Limits.TIME;
    }

    private static long weeks(long shiftsPerWeek) {
        return Math.min(WEEKS_FOLLOWED, Limits.STRETCHES / Math.max(1, shiftsPerWeek));
    }

    /** From this time on the clocks change by a yearly rule, or not at all. */
    public long zoneSettled() {
        if (!anyPlanInUse) {
            return -Limits.TIME;
        }
        List<ZoneOffsetTransition> listed = clock.zone().getRules().getTransitions();
        return clock.unitAt(
                listed.isEmpty()
                        ? Clock.FIRST_SECOND
                        : listed.get(listed.size() - 1).toEpochSecond() + 3 * Clock.DAY);
    }

    /** From this time on the zone is settled and there are no holidays, overtime or downtimes. */
    public long settled() {
        long settled = zoneSettled();
        for (WeekPlan plan : plans) {
            settled = Math.max(settled, clock.unitAt(plan.endOfExceptions()) + 1);
        }
        for (Stretches closed : downtimes) {
            settled = Math.max(settled, closed.end());
        }
        return settled;
    }

    public boolean clocksChangeForEver() {
        return anyPlanInUse && !clock.zone().getRules().getTransitionRules().isEmpty();
    }

    /** The working time of each combination in {@code [from, to)}. */
    public Stretches[] expand(long from, long to, Cancellation cancellation) {
        Map<Integer, Stretches> known = new HashMap<>();
        Function<Integer, Stretches> expansion = member -> hoursOf(member, from, to, cancellation);
        Stretches[] hours = new Stretches[combinations.size()];
        Arrays.setAll(hours, i -> shared(combinations.get(i), m -> known.computeIfAbsent(m, expansion), cancellation));
        return hours;
    }

    /** The same for one combination. */
    public Stretches expand(int combination, long from, long to, Cancellation cancellation) {
        return shared(combinations.get(combination), member -> hoursOf(member, from, to, cancellation), cancellation);
    }

    /** The same by the shifts alone. Combinations with the same shifts get the same object. */
    public Stretches[] usualHours(long from, long to, Cancellation cancellation) {
        Map<List<Integer>, Stretches> known = new HashMap<>();
        known.put(List.of(), new Stretches().breaks(from, to));
        Map<Integer, Stretches> ofPlan = new HashMap<>();
        Function<Integer, Stretches> expansion = plan -> plans.get(plan).usual().expand(clock, from, to, cancellation);
        Stretches[] hours = new Stretches[combinations.size()];
        Arrays.setAll(
                hours,
                i -> known.computeIfAbsent(
                        combinations.get(i).stream()
                                .filter(member -> member >= 0)
                                .toList(),
                        weekly -> shared(weekly, plan -> ofPlan.computeIfAbsent(plan, expansion), cancellation)));
        return hours;
    }

    private Stretches hoursOf(int member, long from, long to, Cancellation cancellation) {
        return member >= 0
                ? plans.get(member).expand(clock, from, to, cancellation)
                : downtimes.get(~member).breaks(from, to);
    }

    private static Stretches shared(
            List<Integer> members, Function<Integer, Stretches> hours, Cancellation cancellation) {
        Stretches shared = hours.apply(members.get(0));
        for (int member : members.subList(1, members.size())) {
            shared = shared.and(hours.apply(member));
            cancellation.spend(1 + shared.count());
        }
        return shared;
    }

    /** Whether a combination is known to be closed at a time. */
    public boolean closedAt(int combination, long time) {
        return combination != ALWAYS
                && (!anyPlanInUse || clock.dateTime(time) != null)
                && expand(combination, time, time + 1, Cancellation.never()).count() == 0;
    }

    /** The closed time of each calendar by id, as pairs of from and to. */
    public Map<String, long[]> breaks(long from, long to) {
        long shifts = 0;
        for (int plan : planOfId.values()) {
            shifts += plans.get(plan).shiftsPerWeek();
        }
        long first = Math.max(clock.unitAt(Clock.FIRST_SECOND), Math.min(from, clock.unitAt(Clock.LAST_SECOND)));
        long last = Math.max(first, Math.min(to, first + weeks(shifts) * clock.week()));
        Map<String, long[]> byId = new LinkedHashMap<>();
        planOfId.forEach((id, plan) -> {
            Stretches closed = plans.get(plan)
                    .expand(clock, first, last, Cancellation.never())
                    .breaks(first, last);
            long[] pairs = new long[2 * closed.count()];
            Arrays.setAll(pairs, i -> i % 2 == 0 ? closed.open(i / 2) : closed.close(i / 2));
            byId.put(id, pairs);
        });
        return byId;
    }
}
