package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.model.Lanes;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

/**
 * Who takes over capacity from whom in a schedule (a resource flow). Any starts that keep these precedences keep the
 * capacities too, as long as nothing is reserved.
 */
final class Handovers {
    /** The activities that the one at place p of the order waits for are {@code givers[begin[p] .. begin[p + 1])}. */
    final int[] begin;

    final IntList givers = new IntList();

    private final Network network;
    /** The demands of each activity, resource by resource. */
    private final int[] firstDemand;

    private final int[] resource;
    private final long[] amount;
    private final long[] capacity;
    /** The sum of all demands on each resource. One that has room for that needs no handovers. */
    private final long[] total;
    /** For each resource its shares, the one that is free soonest last: who holds it, until when, and how much. */
    private final int[][] holder;

    private final long[][] until;
    private final long[][] share;
    private final int[] shares;
    private final int[] lastTaker;

    Handovers(Network network) {
        this.network = network;
        Usage usage = network.usage;
        Lanes lanes = usage.lanes;
        int[] firstOfLane = new int[lanes.count + 1];
        LongList capacities = new LongList();
        for (int lane = 0; lane < lanes.count; lane++) {
            for (long guards = lanes.guards[lane]; guards != 0; guards &= guards - 1) {
                capacities.add(lanes.amount(lane, Long.lowestOneBit(guards), lanes.idle[lane]));
            }
            firstOfLane[lane + 1] = capacities.size();
        }
        capacity = capacities.toArray();
        firstDemand = new int[network.size + 1];
        IntList resources = new IntList();
        LongList amounts = new LongList();
        int[] users = new int[capacity.length];
        total = new long[capacity.length];
        for (int activity = 0; activity < network.size; activity++) {
            for (int piece = usage.begin[activity]; piece < usage.begin[activity + 1]; piece++) {
                int lane = usage.lane[piece];
                int next = firstOfLane[lane];
                for (long guards = lanes.guards[lane]; guards != 0; guards &= guards - 1, next++) {
                    long needed = lanes.amount(lane, Long.lowestOneBit(guards), usage.need[piece]);
                    if (needed > 0) {
                        resources.add(next);
                        amounts.add(needed);
                        users[next]++;
                        total[next] += needed;
                    }
                }
            }
            firstDemand[activity + 1] = resources.size();
        }
        resource = resources.toArray();
        amount = amounts.toArray();
        holder = new int[capacity.length][];
        until = new long[capacity.length][];
        share = new long[capacity.length][];
        for (int r = 0; r < capacity.length; r++) {
            int most = (int) Math.min(capacity[r], users[r]) + 1;
            holder[r] = new int[most];
            until[r] = new long[most];
            share[r] = new long[most];
        }
        shares = new int[capacity.length];
        begin = new int[network.size + 1];
        lastTaker = new int[network.size];
    }

    /** Each activity takes the shares that have been free longest, which leaves it the most room to move forward. */
    void find(long[] schedule, int[] order, Budget budget) {
        givers.clear();
        Arrays.fill(lastTaker, -1);
        for (int r = 0; r < capacity.length; r++) {
            shares[r] = 0;
            hold(r, -1, -NEVER, capacity[r]);
        }
        for (int at = 0; at < order.length; at++) {
            int activity = order[at];
            long finish = network.timing.finish(activity, schedule[activity]);
            for (int demand = firstDemand[activity]; demand < firstDemand[activity + 1]; demand++) {
                if (total[resource[demand]] <= capacity[resource[demand]]) {
                    continue;
                }
                take(resource[demand], amount[demand], activity);
                budget.spend(25 + 2L * hold(resource[demand], activity, finish, amount[demand]));
            }
            begin[at + 1] = givers.size();
        }
    }

    private void take(int r, long needed, int taker) {
        for (long left = needed; left > 0; ) {
            int soonest = shares[r] - 1;
            int giver = holder[r][soonest];
            if (giver >= 0 && lastTaker[giver] != taker) {
                lastTaker[giver] = taker;
                givers.add(giver);
            }
            long taken = Math.min(left, share[r][soonest]);
            left -= taken;
            share[r][soonest] -= taken;
            shares[r] -= share[r][soonest] == 0 ? 1 : 0;
        }
    }

    /** Returns how many shares had to make way. */
    private int hold(int r, int activity, long finish, long held) {
        int place = shares[r]++;
        for (; place > 0 && until[r][place - 1] <= finish; place--) {
            holder[r][place] = holder[r][place - 1];
            until[r][place] = until[r][place - 1];
            share[r][place] = share[r][place - 1];
        }
        holder[r][place] = activity;
        until[r][place] = finish;
        share[r][place] = held;
        return shares[r] - 1 - place;
    }
}
