package org.netzplan.engine.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/**
 * Resources that stand in for each other, added up to one more resource: each pool, and each set that the ways of
 * activities connect. An activity that may avoid any one member still loads the group.
 */
final class ResourceGroups {
    private final Plant plant;
    private final List<Resource> resources = new ArrayList<>();

    /** By resource, itself and the groups that hold it. */
    private final IntList[] loadedByResource;

    /** By pool, the groups that hold all its members. */
    private final int[][] loadedByPool;

    ResourceGroups(Plant plant, Budget budget) {
        this.plant = plant;
        loadedByResource = new IntList[plant.resources.length];
        for (int resource = 0; resource < loadedByResource.length; resource++) {
            loadedByResource[resource] = new IntList();
            loadedByResource[resource].add(resource);
            Resource given = plant.resources[resource];
            resources.add(new Resource(given.capacity(), given.reservations()));
        }
        Set<List<Integer>> groups = new LinkedHashSet<>();
        plant.project
                .pools()
                .forEach(pool -> groups.add(pool.members().stream().sorted().toList()));
        groups.addAll(connectedByWays());
        groups.forEach(this::add);
        int[] held = new int[resources.size()];
        loadedByPool = Stream.of(plant.pools)
                .map(members -> holdingAll(members, held, budget))
                .toArray(int[][]::new);
    }

    private List<List<Integer>> connectedByWays() {
        int[] leader = Indices.upTo(plant.resources.length);
        for (Activity activity : plant.activities) {
            int first = -1;
            for (int number = 0; activity.ways() > 1 && number < activity.ways(); number++) {
                for (int resource : plant.mayHold(activity.way(number))) {
                    first = first < 0 ? resource : first;
                    leader[leaderOf(resource, leader)] = leaderOf(first, leader);
                }
            }
        }
        return List.copyOf(IntStream.range(0, leader.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        resource -> leaderOf(resource, leader), TreeMap::new, Collectors.toList()))
                .values());
    }

    private static int leaderOf(int resource, int[] leader) {
        int at = resource;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    private void add(List<Integer> members) {
        long capacity = members.stream()
                .mapToLong(member -> plant.resources[member].capacity())
                .sum();
        if (members.size() > 1 && capacity <= Integer.MAX_VALUE) {
            members.forEach(member -> loadedByResource[member].add(resources.size()));
            resources.add(new Resource((int) capacity, List.of()));
        }
    }

    private int[] holdingAll(int[] members, int[] held, Budget budget) {
        IntList groups = new IntList();
        Arrays.fill(held, 0);
        for (int member : members) {
            for (int group : loadedByResource[member].toArray()) {
                if (++held[group] == members.length) {
                    groups.add(group);
                }
            }
            budget.spend(20 + 4L * loadedByResource[member].size());
        }
        return groups.toArray();
    }

    /** The plant's own, and then the groups. */
    List<Resource> resources() {
        return resources;
    }

    /** The least that any of the ways asks of each resource and group. */
    List<Demand> certainDemands(List<Way> ways) {
        Map<Integer, Long> least = loadOf(ways.get(0));
        for (int i = 1; i < ways.size() && !least.isEmpty(); i++) {
            Map<Integer, Long> other = loadOf(ways.get(i));
            least.keySet().retainAll(other.keySet());
            least.replaceAll((resource, amount) -> Math.min(amount, other.getOrDefault(resource, 0L)));
        }
        List<Demand> demands = new ArrayList<>(least.size());
        least.forEach((resource, amount) -> demands.add(new Demand(
                resource, (int) Math.min(amount, resources.get(resource).capacity()))));
        return demands;
    }

    private Map<Integer, Long> loadOf(Way way) {
        Map<Integer, Long> load = new TreeMap<>();
        for (Demand demand : way.demands()) {
            for (int resource : loadedByResource[demand.resource()].toArray()) {
                load.merge(resource, (long) demand.amount(), Long::sum);
            }
        }
        for (Way.PoolDemand demand : way.poolDemands()) {
            for (int group : loadedByPool[demand.pool()]) {
                load.merge(group, (long) demand.amount(), Long::sum);
            }
        }
        return load;
    }
}
