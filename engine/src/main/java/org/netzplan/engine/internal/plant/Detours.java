package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.support.Budget;

/**
 * The least time from one family to another on a machine, when other activities may come between. That can beat the
 * direct changeover, so only this holds for every two activities in their order.
 */
public final class Detours {
    private final Changeovers changeovers;
    private final Budget budget;

    /** The families that may come between, each with its shortest activity. */
    private final int[] families;

    private final long[] durations;

    /** By the family that the machine comes from: when it has done an activity of each of those. */
    private final Map<Integer, long[]> reached = new HashMap<>();

    /** @param between the activities that may come between */
    public Detours(Plant plant, Changeovers changeovers, int[] between, Budget budget) {
        this.changeovers = changeovers;
        this.budget = budget;
        Map<Integer, Long> shortest = new TreeMap<>();
        for (int activity : between) {
            shortest.merge(plant.activities[activity].family(), timeTaken(plant, activity), Math::min);
        }
        families = shortest.keySet().stream().mapToInt(Integer::intValue).toArray();
        durations = shortest.values().stream().mapToLong(Long::longValue).toArray();
        budget.spend(200 + 40L * between.length);
    }

    /** The least that an activity takes of the time in which the machine could be changed over. */
    public static long timeTaken(Plant plant, int index) {
        Activity activity = plant.activities[index];
        long shortest = activity.release() < plant.project.now() ? 0 : NEVER;
        for (int way = 0; way < activity.ways(); way++) {
            long duration = activity.way(way).duration();
            shortest = duration > 0 ? Math.min(shortest, duration) : shortest;
        }
        return shortest;
    }

    public long between(int from, int to) {
        long least = changeovers.between(from, to);
        if (least > 0) {
            long[] done = reached.computeIfAbsent(from, this::reach);
            for (int via = 0; via < families.length; via++) {
                least = Math.min(least, done[via] + changeovers.between(families[via], to));
            }
            budget.spend(20 + 8L * families.length);
        }
        return least;
    }

    /** From the beginning. */
    public long first(int family) {
        return changeovers.first(family) == 0 ? 0 : between(changeovers.initialFamily(), family);
    }

    /** Changeovers that are as short as the detours, among these families and from the initial one. */
    public Changeovers asChangeovers(int[] among) {
        Map<List<Integer>, Changeovers.Entry> entries = new LinkedHashMap<>();
        changeovers.entries().forEach(entry -> entries.put(List.of(entry.from(), entry.to()), entry));
        boolean shortened = false;
        for (int place = -1; place < among.length; place++) {
            int from = place < 0 ? changeovers.initialFamily() : among[place];
            for (int to : among) {
                long detour = between(from, to);
                if (detour < changeovers.between(from, to)) {
                    entries.put(List.of(from, to), new Changeovers.Entry(from, to, detour));
                    shortened = true;
                }
            }
            budget.spend(20L * among.length);
        }
        return shortened ? new Changeovers(changeovers.initialFamily(), List.copyOf(entries.values())) : changeovers;
    }

    /** Dijkstra's algorithm on the full table. */
    private long[] reach(int from) {
        long[] done = new long[families.length];
        Arrays.setAll(done, via -> changeovers.between(from, families[via]) + durations[via]);
        boolean[] settled = new boolean[families.length];
        for (int round = 0; round < families.length; round++) {
            int nearest = -1;
            for (int via = 0; via < families.length; via++) {
                nearest = !settled[via] && (nearest < 0 || done[via] < done[nearest]) ? via : nearest;
            }
            settled[nearest] = true;
            for (int via = 0; via < families.length; via++) {
                long step = changeovers.between(families[nearest], families[via]) + durations[via];
                done[via] = Math.min(done[via], done[nearest] + step);
            }
            budget.spend(12L * families.length);
        }
        return done;
    }
}
