package org.netzplan.engine.internal.decide;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.bound.LoadBound;
import org.netzplan.engine.internal.heuristic.Pass;
import org.netzplan.engine.internal.heuristic.Priorities;
import org.netzplan.engine.internal.heuristic.Rescue;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.NetworkModel;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Ancestors;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.EarliestStarts;
import org.netzplan.engine.internal.temporal.LatestStarts;

/**
 * Schedules a network, or returns null when it has proved that there is no schedule. Randomised passes, the complete
 * search and, where there are deadlines, a {@link Help} take ever longer turns.
 */
final class Decision {
    private static final long FIRST_TURN_PER_ACTIVITY = 10_000;
    /** Choices are what makes the search strong on tight lags, so they are worth a large matrix. */
    private static final int MAX_ACTIVITIES_WITH_CHOICES = 700;
    /** Each member of a structure this small serves in turn as the point from which its load is measured. */
    private static final int MAX_LOAD_ROOTS = 40;

    private final Analysis analysis;
    private final Network network;
    private final SplittableRandom random;
    private final Budget budget;
    private final long[] bias;
    private Help help = work -> null;

    /** Another search for a schedule of this network. */
    interface Help {
        long @Nullable [] run(long work) throws Contradiction;
    }

    Decision(Analysis analysis, SplittableRandom random, Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.random = random;
        this.budget = budget;
        this.bias = new long[network.size];
    }

    Decision helpedBy(Help other) {
        help = other;
        return this;
    }

    /** For a network whose schedules can be shifted at will; the starts that come back may be negative. */
    long @Nullable [] floating() {
        try {
            return decideFloating();
        } catch (Contradiction none) {
            return null;
        }
    }

    private long @Nullable [] decideFloating() throws Contradiction {
        long[] starts = tryPasses(0, null);
        if (starts != null) {
            return starts;
        }
        // Holding one member still removes all the shifted copies of each dead end.
        int[] byStart = Indices.upTo(network.size);
        Indices.sort(byStart, analysis.earliest);
        LoadBound load = new LoadBound(network, budget);
        for (int i = 0; i < Math.min(MAX_LOAD_ROOTS, network.size); i++) {
            if (isOverloaded(load, heldAt(byStart[i]), NEVER)) {
                return null;
            }
        }
        return alternate(heldAt(byStart[network.size / 2]), NEVER / 2, null);
    }

    /** For a network that pins, deadlines, reservations or calendars tie to the clock. */
    long @Nullable [] inPlace(@Nullable Rescue rescue) {
        try {
            long[] starts = tryPasses(0, rescue);
            if (starts != null) {
                return starts;
            }
            long end = network.upperBound();
            return isOverloaded(new LoadBound(network, budget), network, end) ? null : alternate(network, end, rescue);
        } catch (Contradiction none) {
            return null;
        }
    }

    private Network heldAt(int root) {
        long[] release = Indices.filled(network.size, -NEVER / 2);
        long[] lastStart = Indices.filled(network.size, NEVER);
        release[root] = 0;
        lastStart[root] = 0;
        return network.withWindows(release, lastStart);
    }

    private boolean isOverloaded(LoadBound load, Network tied, long end) {
        try {
            long[] earliest = EarliestStarts.of(tied, analysis.components, budget);
            return load.overloads(earliest, LatestStarts.of(tied, analysis.components, end, budget));
        } catch (Contradiction contradiction) {
            return true;
        }
    }

    private long @Nullable [] alternate(Network tied, long end, @Nullable Rescue rescue) throws Contradiction {
        Search search = null;

        for (long turn = FIRST_TURN_PER_ACTIVITY * network.size; ; turn += turn / 2) {
            long[] starts = tryPasses(turn / 2, rescue);
            if (starts != null) {
                return starts;
            }
            if (search == null) {
                Model model =
                        NetworkModel.of(tied, Objective.makespanOf(tied), end, MAX_ACTIVITIES_WITH_CHOICES, budget);
                if (model == null) {
                    return null;
                }
                search = new Search(model, budget);
            }
            Search.Answer answer = search.find(end, 2 * turn);
            if (answer != Search.Answer.PAUSED) {
                return answer == Search.Answer.FOUND ? search.solution() : null;
            }
            starts = help.run(turn);
            if (starts != null) {
                return starts;
            }
        }
    }

    /** Each pass that sticks makes the activity where it stuck, and those that lead to it, more urgent in the next. */
    private long @Nullable [] tryPasses(long work, @Nullable Rescue rescue) throws Contradiction {
        long stop = budget.used() + work;
        do {
            try {
                return new Pass(analysis, Priorities.biased(bias), budget)
                        .rescuedBy(rescue)
                        .run(Settings.Scheme.SERIAL);
            } catch (Stuck stuck) {
                promote(network, stuck.activity, bias, random, budget);
                Arrays.setAll(bias, activity -> bias[activity] - bias[activity] / 16);
            }
        } while (budget.used() < stop);
        return null;
    }

    /** Shakes the keys, and makes an activity and those that lead to it more urgent. */
    static void promote(Network network, int late, long[] bias, SplittableRandom random, Budget budget) {
        boolean[] leading = new boolean[network.size];
        leading[late] = true;
        Ancestors.mark(network.graph, leading);
        long step = 1 + network.timing.meanDuration();
        for (int activity = 0; activity < network.size; activity++) {
            bias[activity] += random.nextLong(step) - (leading[activity] ? step : 0);
        }
        bias[late] -= step;
        budget.spend(10L * network.size);
    }
}
