package org.netzplan.engine.internal.choice;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.stream.IntStream;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Supply;
import org.netzplan.engine.internal.search.Deductions;
import org.netzplan.engine.internal.search.Literal;
import org.netzplan.engine.internal.search.Propagator;
import org.netzplan.engine.internal.support.Budget;

/** One material lasts: what starts before each receipt takes no more than has come in until then. */
final class Rations implements Propagator {
    private final Supply supply;
    private final Selections selections;
    private final Budget budget;
    private final int[] activities;

    /** By place in {@link #activities} and way. */
    private final long[][] amounts;

    /** By place, the least that the ways which are left take. */
    private final long[] least;

    Rations(Plant plant, int material, int[] activities, Selections selections, Budget budget) {
        this.supply = plant.supplies[material];
        this.activities = activities;
        this.selections = selections;
        this.budget = budget;
        amounts = IntStream.of(activities)
                .mapToObj(index -> plant.activities[index])
                .map(activity -> IntStream.range(0, activity.ways())
                        .mapToLong(way -> activity.way(way).amountOf(material))
                        .toArray())
                .toArray(long[][]::new);
        least = new long[activities.length];
    }

    @Override
    public boolean propagate(Deductions known) {
        for (int place = 0; place < activities.length; place++) {
            least[place] = Long.MAX_VALUE;
            for (int way = 0; way < amounts[place].length; way++) {
                if (!known.isRuledOut(selections.ways[activities[place]][way])) {
                    least[place] = Math.min(least[place], amounts[place][way]);
                }
            }
        }
        budget.spend(12L * activities.length * (1 + supply.total.length));
        for (int period = 0; period < supply.total.length; period++) {
            long until = period + 1 < supply.from.length ? supply.from[period + 1] : NEVER;
            if (!keepWithin(supply.total[period], until, known)) {
                return false;
            }
        }
        return true;
    }

    private boolean keepWithin(long total, long until, Deductions known) {
        long slack = total;
        for (int place = 0; place < activities.length; place++) {
            slack -= known.upper(activities[place]) < until ? least[place] : 0;
        }
        if (slack < 0) {
            explainOthers(-1, until, known);
            return known.fail();
        }
        for (int place = 0; place < activities.length; place++) {
            boolean consistent = known.upper(activities[place]) < until
                    ? ruleOutWays(place, slack, until, known)
                    : least[place] <= slack || postpone(place, until, known);
            if (!consistent) {
                return false;
            }
        }
        return true;
    }

    private boolean ruleOutWays(int place, long slack, long until, Deductions known) {
        for (int way = 0; way < amounts[place].length; way++) {
            Literal taken = selections.ways[activities[place]][way];
            if (amounts[place][way] - least[place] > slack && !known.isRuledOut(taken)) {
                explainOthers(place, until, known);
                known.because(Literal.atMost(activities[place], until - 1));
                if (!known.conclude(taken.not())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean postpone(int place, long until, Deductions known) {
        if (known.lower(activities[place]) >= until) {
            return true;
        }
        explainOthers(place, until, known);
        explainLeast(place, known);
        return known.conclude(Literal.atLeast(activities[place], until));
    }

    private void explainOthers(int except, long until, Deductions known) {
        for (int place = 0; place < activities.length; place++) {
            if (place != except && least[place] > 0 && known.upper(activities[place]) < until) {
                known.because(Literal.atMost(activities[place], until - 1));
                explainLeast(place, known);
            }
        }
    }

    private void explainLeast(int place, Deductions known) {
        for (int way = 0; way < amounts[place].length; way++) {
            if (amounts[place][way] < least[place]) {
                known.because(selections.ways[activities[place]][way].not());
            }
        }
    }
}
