package org.netzplan.engine.internal.bound;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * A path of activities that leads to a due date, on a grid of cells. Rounding all times down keeps every schedule
 * feasible. An activity's delay counts from where it lies if the chain never waits, so delays never fall along it.
 */
final class PricedChain {
    /** What an activity takes of a resource, as a part of its capacity. */
    record Use(int resource, double share) {}

    private final List<List<Use>> uses = new ArrayList<>();
    private final int[] place;
    private final int[] length;
    private final int[] leastDelay;

    /** Stands for all greater delays too, and so pays no price. */
    private final int mostDelay;

    private final double latenessWithoutDelay;
    private final double weight;
    private final long cell;

    /** The cells count from the origin, and only the first {@code cells} have prices. */
    record Grid(long origin, long cell, int cells) {
        int of(long time) {
            return (int) Math.min(cells, (time - origin) / cell);
        }
    }

    /**
     * Follows the decisive lags back from an end, as far as other chains have left them.
     *
     * @param claimed by activity; it marks its own
     */
    PricedChain(
            Analysis analysis,
            DueDate.End end,
            long due,
            long weight,
            Grid grid,
            List<List<Use>> usesOf,
            boolean[] claimed) {
        IntList path = new IntList();
        LongList gaps = new LongList();
        Adjacency in = analysis.network.graph.in;
        for (int activity = end.activity(); activity >= 0; ) {
            claimed[activity] = true;
            path.add(activity);
            int entry = decisiveLag(analysis, activity, claimed);
            gaps.add(entry < 0 ? 0 : in.weight[entry]);
            activity = entry < 0 ? -1 : in.other[entry];
        }
        long[] duration = analysis.network.timing.duration;
        place = new int[path.size()];
        length = new int[path.size()];
        leastDelay = new int[path.size()];
        for (int i = 0; i < place.length; i++) {
            int activity = path.get(place.length - 1 - i);
            int earliest = grid.of(analysis.earliest[activity]);
            place[i] = i == 0
                    ? earliest
                    : (int) Math.min(grid.cells, place[i - 1] + gaps.get(place.length - 1 - i) / grid.cell);
            leastDelay[i] = Math.max(0, earliest - place[i]);
            length[i] = (int) Math.min(grid.cells, duration[activity] / grid.cell);
            uses.add(usesOf.get(activity));
        }
        int last = place.length - 1;
        mostDelay = Math.max(0, grid.cells - place[last] - length[last]);
        cell = grid.cell;
        this.weight = (double) weight;
        latenessWithoutDelay =
                (double) (grid.origin + cell * place[last] + duration[end.activity()] + end.rest() - due);
    }

    private static int decisiveLag(Analysis analysis, int activity, boolean[] claimed) {
        Adjacency in = analysis.network.graph.in;
        int decisive = -1;
        long latest = -NEVER;
        for (int entry = in.begin[activity]; entry < in.begin[activity + 1]; entry++) {
            long bound = analysis.earliest[in.other[entry]] + in.weight[entry];
            if (!claimed[in.other[entry]] && in.weight[entry] >= 0 && bound > latest) {
                decisive = entry;
                latest = bound;
            }
        }
        return decisive;
    }

    int states() {
        return place.length * (mostDelay + 1);
    }

    /**
     * Returns the least sum of tardiness and prices, and adds what the chain then uses.
     *
     * @param paid by resource, the prices summed up to each cell, over twice the cells
     * @param steps by resource and cell, the change of its load
     * @param least room for {@link #states}: by activity and delay, the least cost with that delay or less
     */
    double cheapest(double[][] paid, double[][] steps, double[] least) {
        int width = mostDelay + 1;
        for (int i = 0; i < place.length; i++) {
            int row = i * width;
            if (i == 0) {
                Arrays.fill(least, 0, width, 0);
            } else {
                System.arraycopy(least, row - width, least, row, width);
            }
            addCosts(i, paid, least, row);
            Arrays.fill(least, row, row + Math.min(mostDelay, leastDelay[i]), Double.POSITIVE_INFINITY);
            double running = Double.POSITIVE_INFINITY;
            for (int at = row; at < row + width; at++) {
                running = least[at] < running ? least[at] : running;
                least[at] = running;
            }
        }
        addLoads(steps, least);
        return least[states() - 1];
    }

    private void addCosts(int i, double[][] paid, double[] least, int row) {
        for (Use use : uses.get(i)) {
            double[] sums = paid[use.resource];
            for (int delay = 0; delay < mostDelay; delay++) {
                int start = place[i] + delay;
                least[row + delay] += use.share * (sums[start + length[i]] - sums[start]);
            }
        }
        for (int delay = 0; i == place.length - 1 && delay <= mostDelay; delay++) {
            least[row + delay] += weight * Math.max(0, latenessWithoutDelay + (double) cell * delay);
        }
    }

    private void addLoads(double[][] steps, double[] least) {
        for (int i = place.length - 1, delay = mostDelay; i >= 0; i--) {
            int row = i * (mostDelay + 1);
            while (delay > 0 && least[row + delay - 1] == least[row + delay]) {
                delay--;
            }
            for (Use use : delay < mostDelay ? uses.get(i) : List.<Use>of()) {
                steps[use.resource][place[i] + delay] += use.share;
                steps[use.resource][place[i] + delay + length[i]] -= use.share;
            }
        }
    }
}
