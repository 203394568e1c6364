package org.netzplan.engine.internal.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.search.Formula;
import org.netzplan.engine.internal.search.Literal;

/**
 * The times of one activity: its start, its finish, and each moment that a lag refers to. Its duration and its hours
 * depend on its choices, so each pace that it can have ties these times together when it is the chosen one.
 */
final class Course {
    final int start;
    final int finish;

    private final Plant plant;
    private final Activity activity;
    private final Formula formula;
    private final Pace fastest;
    private final long longest;
    private final Map<Moment, Integer> moments = new LinkedHashMap<>();
    private final List<Variant> variants = new ArrayList<>();

    /**
     * A way, with one calendar for each of its pools.
     *
     * @param mode has one member with each of those calendars
     * @param start a variable that has its pace or none, or -1 if its hours leave it no time
     */
    private record Variant(Mode mode, int start) {}

    /** @param fastest the pace of its start variable, which no choice beats */
    Course(Plant plant, int index, Pace fastest, long end, Formula formula) throws TooLarge {
        this.plant = plant;
        this.activity = plant.activities[index];
        this.formula = formula;
        this.fastest = fastest;
        start = index;
        longest = activity.longestDuration();
        finish = formula.time(Pace.INSTANT, fastest.finish(formula.lower(start)), Math.min(end, activity.deadline()));
        moments.put(Moment.FINISH, finish);
        for (int way = 0; way < activity.ways(); way++) {
            if (plant.isPossible(index, way)) {
                addVariants(plant.mode(index, way));
            }
        }
    }

    private void addVariants(Mode partial) throws TooLarge {
        List<Way.PoolDemand> demands = activity.way(partial.way).poolDemands();
        if (partial.members.length == demands.size()) {
            variants.add(new Variant(partial, startAt(partial.pace)));
            TooLarge.check(formula.size() + 100.0 * variants.size());
            return;
        }
        Set<@Nullable WorkCalendar> seen = new HashSet<>();
        for (int member : plant.pools[demands.get(partial.members.length).pool()]) {
            if (seen.add(plant.resources[member].calendar())) {
                addVariants(plant.with(start, partial, member));
            }
        }
    }

    private int startAt(Pace pace) {
        if (pace.calendar() == null || pace.equals(fastest)) {
            return start;
        }
        long first = pace.nextStart(formula.lower(start));
        long last = pace.previousStart(Math.min(formula.upper(start), pace.lastStartToFinishBy(formula.upper(finish))));
        return first > last ? -1 : formula.time(pace, first, last);
    }

    /** The variable of a moment. Each must be asked for once before there are flags. */
    int at(Moment moment) {
        return moment.work() == 0
                ? start
                : moments.computeIfAbsent(
                        moment.work() >= longest ? Moment.FINISH : moment,
                        inner -> formula.time(Pace.INSTANT, formula.lower(start), formula.upper(finish)));
    }

    /** Whether the pace of the start variable is the only one. */
    boolean isCertain() {
        return variants.stream().allMatch(variant -> variant.mode().pace.equals(fastest));
    }

    void tie(Selections selections) {
        boolean certain = isCertain();
        boolean pauses =
                variants.stream().anyMatch(variant -> variant.mode().pace.pauses());
        moments.forEach((moment, time) -> {
            formula.require(new Lag(start, moment, time, Moment.START, 0, null), Literal.TRUE);
            if (certain) {
                formula.require(new Lag(time, Moment.START, start, moment, 0, null), Literal.TRUE);
            } else if (!pauses) {
                formula.require(gap(time, start, -Math.min(moment.work(), longest)), Literal.TRUE);
            }
        });
        Map<List<Integer>, Literal> sameHours = new HashMap<>();
        for (int i = 0; i < variants.size() && !certain; i++) {
            tie(variants.get(i), isChosen(variants.get(i).mode(), selections, sameHours));
        }
    }

    private void tie(Variant variant, Literal chosen) {
        Pace pace = variant.mode().pace;
        if (variant.start() < 0) {
            formula.clause(chosen.not());
            return;
        }
        if (variant.start() != start) {
            formula.require(gap(start, variant.start(), 0), chosen);
            formula.require(gap(variant.start(), start, 0), chosen);
        }
        moments.forEach((moment, time) -> {
            if (pace.pauses()) {
                formula.require(new Lag(variant.start(), moment, time, Moment.START, 0, null), chosen);
                formula.require(new Lag(time, Moment.START, variant.start(), moment, 0, null), chosen);
            } else {
                formula.require(gap(start, time, pace.workUntil(moment)), chosen);
                formula.require(gap(time, start, -pace.workUntil(moment)), chosen);
            }
        });
    }

    private Literal isChosen(Mode mode, Selections selections, Map<List<Integer>, Literal> sameHours) {
        List<Literal> conditions = new ArrayList<>(List.of(selections.ways[start][mode.way]));
        for (int demand = 0; demand < mode.members.length; demand++) {
            int[] pool =
                    plant.pools[activity.way(mode.way).poolDemands().get(demand).pool()];
            Literal[] members = selections.members[start][mode.way][demand];
            WorkCalendar hours = plant.resources[mode.members[demand]].calendar();
            List<Literal> alike = IntStream.range(0, pool.length)
                    .filter(place -> plant.resources[pool[place]].calendar() == hours)
                    .mapToObj(place -> members[place])
                    .toList();
            if (alike.size() < pool.length) {
                conditions.add(sameHours.computeIfAbsent(
                        List.of(mode.way, demand, mode.members[demand]), key -> formula.any(alike)));
            }
        }
        return formula.impliedByAll(conditions);
    }

    static Lag gap(int from, int to, long minimum) {
        return new Lag(from, Moment.START, to, Moment.START, minimum, null);
    }

    void write(Pace pace, long time, long[] values) {
        values[start] = time;
        moments.forEach((moment, variable) -> values[variable] = pace.timeOf(moment, time));
        variants.stream().filter(variant -> variant.start() >= 0).forEach(variant -> values[variant.start()] = time);
    }
}
