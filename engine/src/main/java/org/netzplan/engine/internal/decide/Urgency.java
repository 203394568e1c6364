package org.netzplan.engine.internal.decide;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.stream.LongStream;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.place.Loading;

/** Keys for a {@link Loading}: about when each activity must start for what it leads to, as if nothing were in the way. */
public final class Urgency {
    private Urgency() {}

    /** With {@code deadlinesFirst}, all that leads to a pin or a deadline has a key below {@code -NEVER / 4}. */
    public static long[] of(Survey survey, boolean deadlinesFirst) {
        Network network = survey.network;
        Objective objective = survey.objective;
        long end = LongStream.of(objective.due).reduce(network.end(survey.earliest), Math::max);
        long[] key = new long[network.size];
        for (int activity = 0; activity < network.size; activity++) {
            long last = network.lastStart[activity];
            key[activity] = Math.min(
                    end - network.timing.duration[activity], deadlinesFirst && last < NEVER ? last - NEVER / 2 : last);
        }
        for (int date = 0; date < objective.due.length; date++) {
            for (DueDate.End own : objective.ends[date]) {
                long start = objective.due[date] - own.rest() - network.timing.duration[own.activity()];
                key[own.activity()] = Math.min(key[own.activity()], start);
            }
        }
        for (int component = survey.components.count - 1; component >= 0; component--) {
            passBack(survey, component, key);
        }
        return key;
    }

    /** The members of a cycle structure keep the distances of their earliest starts. */
    private static void passBack(Survey survey, int component, long[] key) {
        Adjacency out = survey.network.graph.out;
        int[] members = survey.components.membersOf(component);
        long slack = NEVER;
        for (int member : members) {
            for (int entry = out.begin[member]; entry < out.begin[member + 1]; entry++) {
                if (survey.components.of[out.other[entry]] != component) {
                    key[member] = Math.min(key[member], key[out.other[entry]] - out.weight[entry]);
                }
            }
            slack = Math.min(slack, key[member] - survey.earliest[member]);
        }
        for (int member : members) {
            key[member] = survey.earliest[member] + slack;
        }
    }
}
