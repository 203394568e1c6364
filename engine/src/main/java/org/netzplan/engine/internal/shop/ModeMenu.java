package org.netzplan.engine.internal.shop;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Draws modes that differ from a given one in the way or in one pool member, so pools are never multiplied out. */
final class ModeMenu {
    private final Plant plant;
    private final SplittableRandom random;
    private final Budget budget;
    /** By activity and way, without members. */
    private final Mode[][] ways;

    private final Mode[][] byDuration;
    private final boolean[] hasChoice;

    ModeMenu(Plant plant, SplittableRandom random, Budget budget) {
        this.plant = plant;
        this.random = random;
        this.budget = budget;
        ways = new Mode[plant.size][];
        byDuration = new Mode[plant.size][];
        hasChoice = new boolean[plant.size];
        for (int number = 0; number < plant.size; number++) {
            Activity activity = plant.activities[number];
            hasChoice[number] =
                    activity.ways() > 1 || !activity.own().poolDemands().isEmpty();
            ways[number] = new Mode[hasChoice[number] ? activity.ways() : 0];
            for (int way = 0; way < ways[number].length; way++) {
                ways[number][way] = plant.mode(number, way);
            }
            byDuration[number] = !hasChoice[number]
                    ? ways[number]
                    : Stream.of(ways[number])
                            .filter(plant::isWithinCapacity)
                            .sorted(Comparator.comparingLong(mode -> mode.pace.duration()))
                            .toArray(Mode[]::new);
            budget.spend(10 + 120L * ways[number].length);
        }
    }

    boolean hasChoice(int activity) {
        return hasChoice[activity];
    }

    /** For an activity with a choice: its possible ways without members, the shortest first. */
    Mode[] waysByDuration(int activity) {
        return byDuration[activity];
    }

    /** Null if the draw is the same mode, or one that asks for more than there is. */
    @Nullable
    Mode another(int activity, Mode present) {
        int count = ways[activity].length;
        Mode drawn;
        if (present.members.length > 0 && (count == 1 || random.nextInt(3) > 0)) {
            int demand = random.nextInt(present.members.length);
            drawn = withMember(
                    activity,
                    present,
                    demand,
                    anyMember(pools(activity, present.way).get(demand)));
        } else {
            int way = (present.way + 1 + random.nextInt(count - 1)) % count;
            List<Way.PoolDemand> pools = pools(activity, way);
            drawn = pools.isEmpty()
                    ? ways[activity][way]
                    : made(
                            activity,
                            way,
                            pools.stream().mapToInt(this::anyMember).toArray());
        }
        budget.spend(30);
        return drawn.isSameAs(present) || !plant.isWithinCapacity(drawn) ? null : drawn;
    }

    /** A mode that takes one resource instead of another, or null. */
    @Nullable
    Mode using(int activity, Mode present, int wanted, int instead) {
        for (int demand = 0; demand < present.members.length; demand++) {
            if (present.members[demand] == instead
                    && contains(
                            plant.pools[pools(activity, present.way).get(demand).pool()], wanted)) {
                Mode mode = withMember(activity, present, demand, wanted);
                return plant.isWithinCapacity(mode) ? mode : null;
            }
        }
        budget.spend(4L * ways[activity].length);
        for (Mode mode : ways[activity]) {
            if (contains(mode.resources, wanted)
                    && pools(activity, mode.way).isEmpty()
                    && plant.isWithinCapacity(mode)) {
                return mode;
            }
        }
        return null;
    }

    /** A resource that the first mode holds and the second does not, or -1. */
    static int onlyIn(Mode mode, Mode other) {
        for (int resource : mode.resources) {
            if (!contains(other.resources, resource)) {
                return resource;
            }
        }
        return -1;
    }

    private static boolean contains(int[] resources, int resource) {
        for (int held : resources) {
            if (held == resource) {
                return true;
            }
        }
        return false;
    }

    private List<Way.PoolDemand> pools(int activity, int way) {
        return plant.activities[activity].way(way).poolDemands();
    }

    private int anyMember(Way.PoolDemand demand) {
        int[] members = plant.pools[demand.pool()];
        return members[random.nextInt(members.length)];
    }

    private Mode withMember(int activity, Mode present, int demand, int member) {
        int[] members = present.members.clone();
        members[demand] = member;
        return made(activity, present.way, members);
    }

    Mode made(int activity, int way, int[] members) {
        budget.spend(100);
        return plant.mode(activity, way, members);
    }
}
