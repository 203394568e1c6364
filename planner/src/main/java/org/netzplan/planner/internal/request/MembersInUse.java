package org.netzplan.planner.internal.request;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Pools;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.ScheduleRequest;

/** Works out what started work holds, from its way and from the resources that its actual names. */
final class MembersInUse {
    private final Resources resources;
    private final Pools pools;
    private final long[] running;
    /** By activity, the resources that the plan before gave it. */
    private final Map<String, Map<String, Integer>> planned = new HashMap<>();

    MembersInUse(Site site, ScheduleRequest request) {
        resources = site.resources();
        pools = site.pools();
        running = new long[resources.count];
        for (PreviousActivity previous : Absent.asEmpty(request.getPrevious())) {
            planned.put(previous.getId(), Absent.asEmpty(previous.getDemands()));
        }
    }

    /** The first way that could hold all that is named, or else the activity's own. */
    int wayThatFits(List<Recipe> ways, Needs named) {
        return IntStream.range(0, ways.size())
                .filter(way -> fit(ways.get(way).needs(), named))
                .findFirst()
                .orElse(0);
    }

    boolean fit(Needs way, Needs named) {
        return Arrays.stream(named.resources)
                .allMatch(resource -> way.amountOf(resource) > 0
                        || Arrays.stream(way.pools).anyMatch(pool -> pools.has(pool, resource)));
    }

    /** What is named, and what else a way demands directly or of a pool of one. */
    Map<String, Integer> known(Needs way, Needs named) {
        Map<String, Integer> held = new LinkedHashMap<>();
        for (int i = 0; i < way.resources.length; i++) {
            held.put(resources.id(way.resources[i]), way.amounts[i]);
        }
        for (int i = 0; i < way.pools.length; i++) {
            if (pools.members(way.pools[i]).length == 1) {
                held.merge(resources.id(pools.members(way.pools[i])[0]), way.poolAmounts[i], MembersInUse::sum);
            }
        }
        for (int i = 0; i < named.resources.length; i++) {
            held.put(resources.id(named.resources[i]), named.amounts[i]);
        }
        return held;
    }

    /** Notes what running work holds. */
    void occupy(Map<String, Integer> held) {
        held.forEach((id, amount) -> running[resources.find(id)] += amount);
    }

    /** A member for each pool that has none: one with room, and of those the one of the plan before. */
    Map<String, Integer> assumed(String activity, Needs way, Needs known) {
        Map<String, Integer> before = planned.getOrDefault(activity, Map.of());
        Map<String, Integer> assumed = new LinkedHashMap<>();
        for (int i = 0; i < way.pools.length; i++) {
            int[] members = pools.members(way.pools[i]);
            int amount = way.poolAmounts[i];
            if (Arrays.stream(members).noneMatch(member -> known.amountOf(member) > way.amountOf(member))) {
                Comparator<Integer> worse = Comparator.<Integer, Boolean>comparing(
                                member -> running[member] + assumed.getOrDefault(resources.id(member), 0) + amount
                                        > resources.capacity[member])
                        .thenComparing(member -> !before.containsKey(resources.id(member)));
                int member = Arrays.stream(members).boxed().min(worse).orElseThrow();
                assumed.merge(resources.id(member), amount, MembersInUse::sum);
            }
        }
        return assumed;
    }

    static int sum(int one, int other) {
        return (int) Math.min(Integer.MAX_VALUE, (long) one + other);
    }
}
