package org.netzplan.planner.internal.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Pools;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Stretches;

/** The rhythm of each calendar, and the longest that work can take under them whichever members of its pools it gets. */
final class Rhythms {
    /** With more different hours than this among the choices of one way, nothing is claimed about how long it takes. */
    private static final int CHOICES_FOLLOWED = 256;

    private record Choice(int calendar, List<Integer> pools) {}

    private final Problem problem;
    private final long from;
    private final long to;
    private final Stretches[] sample;
    private final IdentityHashMap<Stretches, Rhythm> rhythms = new IdentityHashMap<>();
    private final Map<Choice, List<Rhythm>> ofChoice = new HashMap<>();
    private final IdentityHashMap<Needs, List<Rhythm>> ofNeeds = new IdentityHashMap<>();
    private final Cancellation cancellation;
    private double combinedShifts;

    /** The sample shows the shifts alone, over long enough to hold every clock change. */
    Rhythms(Problem problem, long first, Cancellation cancellation) {
        this.problem = problem;
        this.cancellation = cancellation;
        from = Math.max(first, problem.calendars().zoneSettled());
        to = from + Calendars.WEEKS_OF_ALL_PATTERNS * problem.clock().week();
        sample = problem.calendars().usualHours(from, to, cancellation);
        for (int i = 0; i < problem.activities().count; i++) {
            problem.activities().ways(i).forEach(way -> of(way.needs()));
        }
    }

    Stretches sample(int combination) {
        return sample[combination];
    }

    Rhythm of(int combination) {
        return rhythms.computeIfAbsent(sample[combination], this::measure);
    }

    /** The shifts a week, at most, of the hours that the engine may combine for members of pools. */
    double combinedShifts() {
        return combinedShifts;
    }

    /** The part of the time in which a combination is usually open. */
    double openShare(int combination) {
        return combination == Calendars.ALWAYS ? 1 : (double) sample[combination].total() / (double) (to - from);
    }

    /** No less than the elapsed time in which so much working time of a lag passes. */
    double span(long work, int calendar) {
        return calendar == Calendars.ALWAYS ? (double) work : of(calendar).span(work);
    }

    /** The same for work on resources. Where their shifts never meet, it is over once all overtime is. */
    double span(long work, Needs needs) {
        double span = (double) work;
        for (Rhythm rhythm : of(needs)) {
            span = rhythm.longest() == 0 ? span : Math.max(span, rhythm.span(work));
        }
        return span;
    }

    private List<Rhythm> of(Needs needs) {
        if (needs.hours != Pools.VARYING_HOURS) {
            return needs.hours == Calendars.ALWAYS ? List.of() : List.of(of(needs.hours));
        }
        return ofNeeds.computeIfAbsent(
                needs,
                added -> ofChoice.computeIfAbsent(
                        new Choice(
                                added.calendar,
                                Arrays.stream(added.pools).boxed().toList()),
                        this::combine));
    }

    private List<Rhythm> combine(Choice choice) {
        Stretches always = new Stretches().breaks(from, to);
        List<Stretches> combined = List.of(choice.calendar() == Calendars.ALWAYS ? always : sample[choice.calendar()]);
        double withDowntimes = 1;
        int shifts = combined.get(0).count();
        for (int pool : choice.pools()) {
            int[] calendars = Arrays.stream(problem.pools().members(pool))
                    .map(member -> problem.resources().calendar[member])
                    .distinct()
                    .toArray();
            List<Stretches> usual = Arrays.stream(calendars)
                    .mapToObj(i -> i == Calendars.ALWAYS ? always : sample[i])
                    .distinct()
                    .toList();
            withDowntimes *= calendars.length;
            shifts = Math.max(
                    shifts, usual.stream().mapToInt(Stretches::count).max().orElse(0));
            combined = combined.size() * usual.size() > CHOICES_FOLLOWED
                    ? List.of()
                    : combined.stream()
                            .flatMap(hours -> usual.stream().map(hours::and))
                            .toList();
            cancellation.spend(calendars.length + (long) combined.size() * shifts);
        }
        combinedShifts += withDowntimes * Math.max(0, shifts - 1) / Calendars.WEEKS_OF_ALL_PATTERNS;
        return combined.isEmpty()
                ? List.of(Rhythm.UNKNOWN)
                : combined.stream().map(this::measure).distinct().toList();
    }

    private Rhythm measure(Stretches hours) {
        return Rhythm.of(hours, from, to, problem.clock().week());
    }
}
