package org.netzplan.engine.internal.choice;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Detours;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.search.Deductions;
import org.netzplan.engine.internal.search.Formula;
import org.netzplan.engine.internal.search.Literal;
import org.netzplan.engine.internal.search.Propagator;
import org.netzplan.engine.internal.support.Budget;

/**
 * The changeovers of one machine. Every two activities on it have an order, which keeps them the shortest detour
 * apart. Where the direct changeover is longer, it comes into force once no activity can come between to shorten it.
 */
final class Sequencing implements Propagator {
    private static final int SIZE_PER_PAIR = 30;
    private static final int BEGINNING = -1;

    private final Plant plant;
    private final ChangeoverClock clock;
    private final Course[] courses;
    private final Formula formula;
    private final Budget budget;
    private final int[] activities;

    /** These and {@link Shortcut} count by place in {@link #activities}. */
    private final Literal[] holds;

    private final Literal[][] before;
    private final long[][] detour;
    private final List<Shortcut> shortcuts = new ArrayList<>();

    /** Unless one of the helpers comes between the two, {@code direct} holds. */
    private record Shortcut(int first, int second, List<Integer> helpers, Literal direct) {}

    private Sequencing(
            Plant plant,
            ChangeoverClock clock,
            List<Selections.Use> uses,
            Course[] courses,
            Formula formula,
            Budget budget)
            throws TooLarge {
        this.plant = plant;
        this.clock = clock;
        this.courses = courses;
        this.formula = formula;
        this.budget = budget;
        Map<Integer, List<Literal>> byActivity = uses.stream()
                .collect(Collectors.groupingBy(
                        Selections.Use::activity,
                        TreeMap::new,
                        Collectors.mapping(Selections.Use::when, Collectors.toList())));
        activities = byActivity.keySet().stream().mapToInt(Integer::intValue).toArray();
        TooLarge.check(formula.size() + (double) SIZE_PER_PAIR * activities.length * activities.length);
        holds = byActivity.values().stream().map(formula::any).toArray(Literal[]::new);
        before = new Literal[activities.length][activities.length];
        detour = new long[activities.length][activities.length];
    }

    static void add(
            Plant plant,
            ChangeoverClock clock,
            List<Selections.Use> uses,
            Course[] courses,
            Formula formula,
            Budget budget)
            throws TooLarge {
        Sequencing sequencing = new Sequencing(plant, clock, uses, courses, formula, budget);
        Detours detours = new Detours(plant, clock.changeovers, sequencing.activities, budget);
        sequencing.orderPairs(detours);
        sequencing.findShortcuts(detours);
        if (!sequencing.shortcuts.isEmpty()) {
            formula.require(sequencing);
        }
    }

    private void orderPairs(Detours detours) {
        for (int i = 0; i < activities.length; i++) {
            formula.clause(holds[i].not(), readyFromTheBeginning(i, detours.first(family(i))));
            for (int j = 0; j < i; j++) {
                detour[i][j] = detours.between(family(i), family(j));
                detour[j][i] = detours.between(family(j), family(i));
                before[i][j] = apart(i, j, detour[i][j]);
                before[j][i] = apart(j, i, detour[j][i]);
                formula.clause(holds[i].not(), holds[j].not(), before[i][j], before[j][i]);
            }
        }
    }

    private void findShortcuts(Detours detours) throws TooLarge {
        long[] fromBeginning = new long[activities.length];
        Arrays.setAll(fromBeginning, i -> detours.first(family(i)));
        long helpers = 0;
        for (int i = BEGINNING; i < activities.length; i++) {
            long[] reach = i == BEGINNING ? fromBeginning : detour[i];
            for (int j = 0; j < activities.length; j++) {
                long direct = i == BEGINNING
                        ? clock.changeovers.first(family(j))
                        : clock.changeovers.between(family(i), family(j));
                if (i != j && direct > reach[j]) {
                    Literal kept = i == BEGINNING ? readyFromTheBeginning(j, direct) : apart(i, j, direct);
                    shortcuts.add(new Shortcut(i, j, helpers(i, j, reach, direct), kept));
                    helpers += shortcuts.get(shortcuts.size() - 1).helpers().size();
                }
            }
            TooLarge.check(formula.size() + helpers / 4.0);
        }
    }

    private List<Integer> helpers(int first, int second, long[] reach, long direct) {
        budget.spend(20L * activities.length);
        return IntStream.range(0, activities.length)
                .filter(k -> k != first
                        && k != second
                        && reach[k] + Detours.timeTaken(plant, activities[k]) + detour[k][second] < direct)
                .boxed()
                .toList();
    }

    private Literal apart(int first, int second, long changeover) {
        int finish = courses[activities[first]].finish;
        Literal apart = formula.flag(clock.asLag(finish, Moment.START, activities[second], changeover));
        if (formula.lower(finish) < plant.project.now()) {
            formula.clause(apart.not(), readyFromTheBeginning(second, changeover));
        }
        return apart;
    }

    private Literal readyFromTheBeginning(int place, long changeover) {
        return Literal.atLeast(activities[place], clock.ready(-NEVER, changeover));
    }

    private int family(int place) {
        return plant.activities[activities[place]].family();
    }

    @Override
    public boolean propagate(Deductions known) {
        budget.spend(12L * shortcuts.size());
        for (Shortcut shortcut : shortcuts) {
            if (isInOrder(shortcut, known) && !known.holds(shortcut.direct()) && hasNoHelper(shortcut, known)) {
                known.because(holds[shortcut.second()]);
                if (shortcut.first() != BEGINNING) {
                    known.because(holds[shortcut.first()]);
                    known.because(before[shortcut.first()][shortcut.second()]);
                }
                shortcut.helpers().forEach(helper -> known.because(keepsOut(helper, shortcut, known)));
                if (!known.conclude(shortcut.direct())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isInOrder(Shortcut shortcut, Deductions known) {
        int first = shortcut.first();
        return known.holds(holds[shortcut.second()])
                && (first == BEGINNING || (known.holds(before[first][shortcut.second()]) && known.holds(holds[first])));
    }

    private boolean hasNoHelper(Shortcut shortcut, Deductions known) {
        budget.spend(10 + 4L * shortcut.helpers().size());
        return shortcut.helpers().stream().allMatch(helper -> known.holds(keepsOut(helper, shortcut, known)));
    }

    /** Of the literals that keep a helper from coming between, one that holds if any does. */
    private Literal keepsOut(int helper, Shortcut shortcut, Deductions known) {
        if (known.isRuledOut(holds[helper])) {
            return holds[helper].not();
        }
        Literal later = before[shortcut.second()][helper];
        return known.holds(later) || shortcut.first() == BEGINNING ? later : before[helper][shortcut.first()];
    }
}
