package org.netzplan.engine.internal.heuristic;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.BitSet;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Lanes;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;
import org.netzplan.engine.internal.support.Indices;

/** Replaces groups of activities by single nodes, each a rigid subschedule with a demand that varies over time. */
public final class Blocks {
    /** The contracted network, with a node for each group. */
    public final Network network;

    private final int[] blockOf;
    private final long[] offset;

    /**
     * @param whole a network without calendars
     * @param subschedules starts that keep all lags and capacities within each group
     */
    public Blocks(Network whole, int[] blockOf, int blocks, long[] subschedules, Budget budget) {
        this.blockOf = blockOf;
        Groups groups = new Groups(blocks, blockOf, whole.size);
        long[] first = Indices.filled(blocks, NEVER);
        for (int activity = 0; activity < whole.size; activity++) {
            first[blockOf[activity]] = Math.min(first[blockOf[activity]], subschedules[activity]);
        }
        offset = new long[whole.size];
        long[] length = new long[blocks];
        long[] release = Indices.filled(blocks, -NEVER);
        long[] lastStart = Indices.filled(blocks, NEVER);
        for (int activity = 0; activity < whole.size; activity++) {
            int block = blockOf[activity];
            offset[activity] = subschedules[activity] - first[block];
            length[block] = Math.max(length[block], offset[activity] + whole.timing.duration[activity]);
            release[block] = Math.max(release[block], whole.release[activity] - offset[activity]);
            if (whole.lastStart[activity] < NEVER) {
                lastStart[block] = Math.min(lastStart[block], whole.lastStart[activity] - offset[activity]);
            }
        }
        Usage.Builder usage = new Usage.Builder(whole.usage.lanes, blocks);
        for (int block = 0; block < blocks; block++) {
            if (groups.begin[block + 1] - groups.begin[block] == 1) {
                usage.copyActivity(whole.usage, groups.items[groups.begin[block]]);
            } else {
                addLoad(whole, Arrays.copyOfRange(groups.items, groups.begin[block], groups.begin[block + 1]), usage);
            }
            budget.spend(100L * (groups.begin[block + 1] - groups.begin[block]));
        }
        Graph graph = new Graph(Timing.withoutCalendars(length), arcsBetweenBlocks(whole.graph.arcs));
        network = new Network(graph, usage.build(), whole.available, release, lastStart, whole.horizon);
    }

    private void addLoad(Network whole, int[] members, Usage.Builder usage) {
        Lanes lanes = whole.usage.lanes;
        Profile load = new Profile(lanes);
        BitSet used = new BitSet();
        for (int member : members) {
            load.place(whole, member, offset[member]);
            for (int piece = whole.usage.begin[member]; piece < whole.usage.begin[member + 1]; piece++) {
                used.set(whole.usage.lane[piece]);
            }
        }
        for (int lane = used.nextSetBit(0); lane >= 0; lane = used.nextSetBit(lane + 1)) {
            Skyline skyline = load.lane(lane);
            for (int segment = 1; segment < skyline.segments() - 1; segment++) {
                long need = lanes.idle[lane] - skyline.free(segment);
                if (need != 0) {
                    usage.addPiece(
                            lane, need, skyline.from(segment), skyline.from(segment + 1) - skyline.from(segment));
                }
            }
        }
        usage.endActivity();
    }

    private Arcs arcsBetweenBlocks(Arcs arcs) {
        Arcs between = new Arcs(arcs.count);
        for (int arc = 0; arc < arcs.count; arc++) {
            int tail = arcs.from[arc];
            int head = arcs.to[arc];
            if (blockOf[tail] != blockOf[head]) {
                between.add(blockOf[tail], blockOf[head], arcs.weight[arc] + offset[tail] - offset[head], null);
            }
        }
        return between;
    }

    /** The starts of the activities, given those of the blocks. */
    public long[] expand(long[] blockStarts) {
        long[] starts = new long[blockOf.length];
        for (int activity = 0; activity < starts.length; activity++) {
            starts[activity] = blockStarts[blockOf[activity]] + offset[activity];
        }
        return starts;
    }
}
