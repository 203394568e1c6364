package org.netzplan.engine.internal.temporal;

import java.util.Arrays;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.support.Budget;

/** The mirror image of {@link EarliestStarts}, for a network whose lags are known to hold together. */
public final class LatestStarts {
    private LatestStarts() {}

    /** For everything to finish by {@code end}, which is no earlier than the earliest starts allow. */
    public static long[] of(Network network, Components components, long end, Budget budget) {
        long[] latest = new long[network.size];
        for (int activity = 0; activity < network.size; activity++) {
            latest[activity] = Math.min(network.lastStart[activity], network.timing.lastStartToFinishBy(activity, end));
        }
        lower(network.graph, components, latest, budget);
        return latest;
    }

    /** Lowers the given bounds until they keep all lags and calendars. */
    private static void lower(Graph graph, Components components, long[] latest, Budget budget) {
        boolean[] pending = new boolean[graph.size];
        Arrays.fill(pending, true);
        Adjacency in = graph.in;
        for (int component = components.count - 1; component >= 0; component--) {
            int first = components.begin[component];
            int last = components.begin[component + 1] - 1;
            boolean again = true;
            for (boolean forth = false; again; forth = !forth) {
                again = false;
                for (int i = 0; i <= last - first; i++) {
                    int activity = components.members[forth ? first + i : last - i];
                    if (!pending[activity]) {
                        continue;
                    }
                    pending[activity] = false;
                    long start = graph.timing.previousStart(activity, latest[activity]);
                    latest[activity] = start;
                    for (int entry = in.begin[activity]; entry < in.begin[activity + 1]; entry++) {
                        int tail = in.other[entry];
                        long most = graph.latestAgainst(entry, start);
                        if (most < latest[tail]) {
                            latest[tail] = most;
                            pending[tail] = true;
                            again |= components.of[tail] == component;
                        }
                    }
                    budget.spend(10 + (graph.plain ? 3L : 60L) * in.degree(activity));
                }
                budget.spend(2L * (last - first));
            }
        }
    }
}
