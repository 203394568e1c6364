package org.netzplan.engine.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.Distances;
import org.netzplan.engine.internal.temporal.EarliestStarts;
import org.netzplan.engine.internal.temporal.LatestStarts;
import org.netzplan.engine.internal.temporal.PairRule;

/**
 * The {@link Model} of a classic project. After the starts come the makespan, then for each due date its completion
 * (but not before it is due), then a choice for each two activities that cannot overlap and may go in either order.
 */
public final class NetworkModel {
    /** More choices than this for each activity slow every step down by more than they teach. */
    private static final int CHOICES_PER_ACTIVITY = 60;

    /** Above this size, choices cost a search for shorter schedules more than they gain. */
    public static final int CHOICES_WHEN_IMPROVING = 250;

    private final Network network;
    private final long[] earliest;
    private final long[] latest;
    private final Arcs derived = new Arcs(0);
    private Arcs choices = new Arcs(0);

    private NetworkModel(Network network, long[] earliest, long[] latest) {
        this.network = network;
        this.earliest = earliest;
        this.latest = latest;
    }

    /**
     * Models the schedules of a network that finish by {@code end}.
     *
     * @param choicesUpTo the most activities for which to spend a distance matrix on the pair rule and on choices
     * @return null if setting it up has shown that there is none
     */
    public static @Nullable Model of(Network network, Objective objective, long end, int choicesUpTo, Budget budget) {
        Components components = new Components(network.graph);
        long[] earliest;
        try {
            earliest = EarliestStarts.of(network, components, budget);
        } catch (Contradiction none) {
            return null;
        }
        if (network.end(earliest) > end) {
            return null;
        }
        NetworkModel model = new NetworkModel(network, earliest, LatestStarts.of(network, components, end, budget));
        if (network.size <= choicesUpTo && !model.findPairs(budget)) {
            return null;
        }
        budget.spend(
                3000 + 40L * (network.size + network.graph.arcs.count + model.derived.count + model.choices.count));
        return model.build(objective, end);
    }

    private boolean findPairs(Budget budget) {
        Distances distances = Distances.ofAll(network.graph, earliest, latest, budget);
        if (!PairRule.apply(network, distances, derived, budget)) {
            return false;
        }
        long[] duration = network.timing.duration;
        for (int i = 0; i < network.size; i++) {
            for (int j = 0; j < i; j++) {
                if (distances.row(i)[j] < duration[i]
                        && distances.row(j)[i] < duration[j]
                        && network.usage.exclusive(i, j)) {
                    choices.addPrecedence(i, j, network.timing);
                    choices.addPrecedence(j, i, network.timing);
                }
            }
            budget.spend((3L + network.usage.pieces(i)) * i);
        }
        choices = choices.count / 2 > CHOICES_PER_ACTIVITY * network.size ? new Arcs(0) : choices;
        return true;
    }

    private Model build(Objective objective, long end) {
        int makespan = network.size;
        int firstChoice = makespan + 1 + objective.due.length;
        long[] bounds = new long[2 * firstChoice + choices.count];
        Timing timing = network.timing.withMilestones(firstChoice - network.size);
        Arcs arcs = network.graph.arcsThatCanBind(earliest, latest).plus(derived);
        for (int activity = 0; activity < network.size; activity++) {
            bound(bounds, activity, earliest[activity], latest[activity]);
            if (!isOutlasted(activity)) {
                arcs.addPrecedence(activity, makespan, timing);
            }
        }
        bound(bounds, makespan, Math.min(end, network.end(earliest)), end);
        Sum tardiness = new Sum();
        for (int date = 0; date < objective.due.length; date++) {
            int completion = makespan + 1 + date;
            for (DueDate.End own : objective.ends[date]) {
                arcs.add(own.lagTo(own.activity(), Moment.FINISH, completion), timing);
            }
            bound(bounds, completion, objective.due[date], objective.lastCompletion(date, end));
            tardiness.addRise(completion, objective.weight[date]);
        }
        for (int choice = firstChoice; 2 * choice < bounds.length; choice++) {
            bound(bounds, choice, 0, 1);
        }
        return new Model(network, new Graph(timing, arcs.plus(choices)), makespan, bounds, List.of(tardiness));
    }

    /** Whether a successor always finishes later, so that the makespan needs no arc from this activity. */
    private boolean isOutlasted(int activity) {
        Adjacency out = network.graph.out;
        long[] duration = network.timing.duration;
        for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
            if (network.graph.plain && out.weight[entry] + duration[out.other[entry]] > duration[activity]) {
                return true;
            }
        }
        return false;
    }

    private static void bound(long[] bounds, int variable, long lower, long upper) {
        bounds[Trail.lowerSide(variable)] = lower;
        bounds[Trail.upperSide(variable)] = -upper;
    }
}
