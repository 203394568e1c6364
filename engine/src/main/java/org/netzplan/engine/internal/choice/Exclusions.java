package org.netzplan.engine.internal.choice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.engine.internal.search.Formula;
import org.netzplan.engine.internal.search.Literal;

/**
 * Two activities that together ask too much of a resource go one after the other. {@link Loads} alone would see to
 * that, but what the search learns about an order holds at any time, and so is worth far more.
 */
final class Exclusions {
    /** The formula's units for each two uses, as a guess on the safe side. */
    private static final int SIZE_PER_PAIR = 25;

    private final Course[] courses;
    private final Formula formula;
    private final Map<List<Integer>, Literal> before = new HashMap<>();

    Exclusions(Course[] courses, Formula formula) {
        this.courses = courses;
        this.formula = formula;
    }

    /** Does nothing if there are too many. */
    void add(List<Selections.Use> uses, long capacity) {
        if (formula.size() + SIZE_PER_PAIR * (long) uses.size() * uses.size() > TooLarge.MAX_SIZE / 2) {
            return;
        }
        for (int i = 0; i < uses.size(); i++) {
            for (int j = 0; j < i; j++) {
                Selections.Use one = uses.get(i);
                Selections.Use other = uses.get(j);
                if (one.amount() + other.amount() > capacity
                        && one.activity() != other.activity()
                        && mayOverlap(courses[one.activity()], courses[other.activity()])) {
                    formula.clause(
                            one.when().not(),
                            other.when().not(),
                            before(one.activity(), other.activity()),
                            before(other.activity(), one.activity()));
                }
            }
        }
    }

    private boolean mayOverlap(Course one, Course other) {
        return formula.upper(one.finish) > formula.lower(other.start)
                && formula.upper(other.finish) > formula.lower(one.start);
    }

    private Literal before(int first, int second) {
        return before.computeIfAbsent(
                List.of(first, second), pair -> formula.flag(Course.gap(courses[first].finish, second, 0)));
    }
}
