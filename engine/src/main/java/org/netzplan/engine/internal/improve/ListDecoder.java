package org.netzplan.engine.internal.improve;

import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;

/**
 * The serial scheme on a given list of activities. When one breaks a maximal lag, the activity at its other end may no
 * longer start so early, and the list is taken back to there.
 *
 * <p>If the list is a feasible schedule in order of starts, no activity ends up later than in that schedule: those
 * before it have only moved out of its way, and no floor is raised past the schedule, which keeps all lags.
 */
final class ListDecoder {
    private final Network network;
    private final Graph graph;
    private final long[] latest;
    private final Budget budget;
    private final Profile free;
    /** The arcs that can lead back in the list. */
    private final Adjacency retreating;

    private final int[] position;

    /** @param latest starts that no decoded schedule may exceed */
    ListDecoder(Network network, long[] latest, Budget budget) {
        this.network = network;
        this.graph = network.graph;
        this.latest = latest;
        this.budget = budget;
        free = network.available.fork();
        retreating = graph.out.filtered(arc -> graph.sureWeight(arc) <= 0);
        position = new int[network.size];
    }

    /**
     * Returns false when an activity exceeds its latest start, or after {@code placements} of them.
     *
     * @param list has the tail of each arc of positive weight before its head
     * @param floor least starts, which are raised
     * @param starts takes the schedule
     */
    boolean decode(int[] list, long[] floor, long[] starts, long placements) {
        budget.passes++;
        free.reset();
        for (int at = 0; at < list.length; at++) {
            position[list[at]] = at;
        }
        System.arraycopy(floor, 0, starts, 0, list.length);
        long left = placements;
        for (int at = 0; at < list.length; ) {
            int activity = list[at];
            long time = free.earliestFit(network, activity, earliestByLags(activity, floor, starts), budget);
            if (time > latest[activity] || --left < 0) {
                return false;
            }
            int back = raiseBrokenLags(activity, time, floor, starts);
            if (back == at && floor[activity] <= time) {
                starts[activity] = time;
                free.place(network, activity, time);
                at++;
            }
            for (; at > back; at--) {
                int undone = list[at - 1];
                free.remove(network, undone, starts[undone]);
                starts[undone] = floor[undone];
                budget.spend(50);
            }
            budget.spend(60 + (graph.plain ? 2L : 40L) * (graph.in.degree(activity) + retreating.degree(activity)));
        }
        return true;
    }

    /** An activity that is not placed stands at its floor. */
    private long earliestByLags(int activity, long[] floor, long[] starts) {
        Adjacency in = graph.in;
        long earliest = floor[activity];
        for (int entry = in.begin[activity]; entry < in.begin[activity + 1]; entry++) {
            long tail = starts[in.other[entry]];
            earliest =
                    Math.max(earliest, graph.plain ? tail + in.weight[entry] : graph.earliestHead(in.arc[entry], tail));
        }
        return earliest;
    }

    /** Returns the position to go back to, which is the activity's own if it breaks no lag. */
    private int raiseBrokenLags(int activity, long time, long[] floor, long[] starts) {
        int back = position[activity];
        for (int entry = retreating.begin[activity]; entry < retreating.begin[activity + 1]; entry++) {
            int head = retreating.other[entry];
            if (position[head] < position[activity]) {
                long least = graph.earliestHead(retreating.arc[entry], time);
                if (least > starts[head]) {
                    floor[head] = Math.max(floor[head], least);
                    back = Math.min(back, position[head]);
                }
            } else if (head == activity && graph.earliestHead(retreating.arc[entry], time) > time) {
                floor[activity] = graph.earliestHead(retreating.arc[entry], time);
            }
        }
        return back;
    }
}
