package org.netzplan.engine.internal.search;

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
 * The variables and arcs of a search. The variables are the starts, then the makespan, then for each due date its
 * completion (but not before it is due), then one choice for each pair of activities that cannot overlap and that the
 * lags leave in either order. Choice c is 1 if arc {@code firstChoiceArc + 2c} holds and 0 if the next arc does.
 */
public final class Model {
    /** More choices than this for each activity slow every step down by more than they teach. */
    private static final int CHOICES_PER_ACTIVITY = 60;

    /** Above this size, choices cost a search for shorter schedules more than they gain. */
    public static final int CHOICES_WHEN_IMPROVING = 250;

    final Network network;
    final Objective objective;
    final Graph graph;
    final int makespan;
    final int firstChoice;
    final int firstChoiceArc;
    final int variables;
    /** The first bounds, by side. */
    final long[] bounds;

    private Model(
            Network network,
            Objective objective,
            Arcs derived,
            Arcs choices,
            long[] earliest,
            long[] latest,
            long end) {
        this.network = network;
        this.objective = objective;
        makespan = network.size;
        firstChoice = makespan + 1 + objective.due.length;
        variables = firstChoice + choices.count / 2;
        Timing timing = network.timing.withMilestones(firstChoice - network.size);
        Arcs arcs = network.graph.arcsThatCanBind(earliest, latest).plus(derived);
        for (int activity = 0; activity < network.size; activity++) {
            if (!isOutlasted(activity)) {
                arcs.addPrecedence(activity, makespan, timing);
            }
        }
        bounds = new long[2 * variables];
        for (int activity = 0; activity < network.size; activity++) {
            bound(activity, earliest[activity], latest[activity]);
        }
        bound(makespan, Math.min(end, network.end(earliest)), end);
        for (int date = 0; date < objective.due.length; date++) {
            long last = objective.due[date];
            for (DueDate.End own : objective.ends[date]) {
                arcs.add(own.lagTo(own.activity(), Moment.FINISH, completion(date)), timing);
                last = Math.max(last, own.completion(end));
            }
            bound(completion(date), objective.due[date], last);
        }
        for (int choice = firstChoice; choice < variables; choice++) {
            bound(choice, 0, 1);
        }
        firstChoiceArc = arcs.count;
        graph = new Graph(timing, arcs.plus(choices));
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
        long[] latest = LatestStarts.of(network, components, end, budget);
        Arcs derived = new Arcs(0);
        Arcs choices = new Arcs(0);
        if (network.size <= choicesUpTo) {
            Distances distances = Distances.ofAll(network.graph, earliest, latest, budget);
            if (!PairRule.apply(network, distances, derived, budget)) {
                return null;
            }
            choices = openPairs(network, distances, budget);
        }
        budget.spend(3000 + 40L * (network.size + network.graph.arcs.count + derived.count + choices.count));
        return new Model(network, objective, derived, choices, earliest, latest, end);
    }

    private static Arcs openPairs(Network network, Distances distances, Budget budget) {
        long[] duration = network.timing.duration;
        Arcs choices = new Arcs(0);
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
        return choices.count / 2 > CHOICES_PER_ACTIVITY * network.size ? new Arcs(0) : choices;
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

    private void bound(int variable, long lower, long upper) {
        bounds[Trail.lowerSide(variable)] = lower;
        bounds[Trail.upperSide(variable)] = -upper;
    }

    int completion(int date) {
        return makespan + 1 + date;
    }

    /** The side whose literal puts a choice's arc in force. */
    int switchOf(int arc) {
        return 2 * firstChoice + arc - firstChoiceArc;
    }

    /** Adds the literal that an arc depends on, if it has one. */
    void addChoice(int arc, Literals into) {
        if (arc >= firstChoiceArc) {
            into.add(switchOf(arc), settled(switchOf(arc)));
        }
    }

    /** The value of the literal that settles a choice on this side: 1 for "is 1", and 0 for "is 0". */
    static long settled(int choiceSide) {
        return 1L - (choiceSide & 1);
    }
}
