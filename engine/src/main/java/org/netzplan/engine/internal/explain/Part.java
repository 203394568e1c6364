package org.netzplan.engine.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Some activities, lags and resources of a project, by their numbers in it.
 *
 * @param bounded the activities that keep their pins and deadlines
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nothing writes to the arrays.
record Part(Project whole, int[] activities, int[] lags, int[] resources, int[] bounded) {
    static Part whole(Project project) {
        int[] all = Indices.upTo(project.activities().size());
        return new Part(
                project,
                all,
                Indices.upTo(project.lags().size()),
                Indices.upTo(project.resources().size()),
                all);
    }

    /** What a proof about {@link #toProject} speaks of. */
    Part narrowedTo(Contradiction proof) {
        int[] named =
                IntStream.of(proof.activities).map(place -> activities[place]).toArray();
        if (proof.kind != Conflict.Kind.POSITIVE_CYCLE) {
            Arrays.sort(named);
            return withActivities(named);
        }
        int[] path = IntStream.of(proof.arcs).map(place -> lags[place]).toArray();
        return new Part(
                whole, named, path, new int[0], proof.bounded < 0 ? new int[0] : new int[] {activities[proof.bounded]});
    }

    Part withActivities(int[] kept) {
        BitSet present = new BitSet();
        BitSet used = new BitSet();
        for (int activity : kept) {
            present.set(activity);
            for (Demand demand : whole.activities().get(activity).demands()) {
                used.set(demand.resource());
            }
        }
        return new Part(
                whole,
                kept,
                IntStream.of(lags)
                        .filter(lag -> present.get(whole.lags().get(lag).from())
                                && present.get(whole.lags().get(lag).to()))
                        .toArray(),
                IntStream.of(resources).filter(used::get).toArray(),
                IntStream.of(bounded)
                        .filter(present::get)
                        .filter(this::hasBound)
                        .toArray());
    }

    private boolean hasBound(int index) {
        Activity activity = whole.activities().get(index);
        return activity.latestStart() != Activity.UNBOUNDED || activity.deadline() != Activity.UNBOUNDED;
    }

    Part withLags(int[] kept) {
        return new Part(whole, activities, kept, resources, bounded);
    }

    Part withResources(int[] kept) {
        return new Part(whole, activities, lags, kept, bounded);
    }

    Part withBounded(int[] kept) {
        return new Part(whole, activities, lags, resources, kept);
    }

    /** A project of its own, numbered by the places in this part. */
    Project toProject(Budget budget) {
        Map<Integer, Integer> activityPlace = places(activities);
        Map<Integer, Integer> resourcePlace = places(resources);
        Set<Integer> keepsBounds = places(bounded).keySet();
        List<Activity> ownActivities = new ArrayList<>();
        for (int index : activities) {
            Activity activity = whole.activities().get(index);
            List<Demand> demands = new ArrayList<>();
            for (Demand demand : activity.demands()) {
                Integer place = resourcePlace.get(demand.resource());
                if (place != null) {
                    demands.add(new Demand(place, demand.amount()));
                }
            }
            ownActivities.add(new Activity(
                    activity.duration(),
                    demands,
                    activity.release(),
                    keepsBounds.contains(index) ? activity.latestStart() : Activity.UNBOUNDED,
                    keepsBounds.contains(index) ? activity.deadline() : Activity.UNBOUNDED,
                    activity.calendar(),
                    activity.pausable()));
            budget.spend(200 + 30L * demands.size());
        }
        List<Lag> ownLags = new ArrayList<>();
        for (int index : lags) {
            Lag lag = whole.lags().get(index);
            ownLags.add(new Lag(
                    Objects.requireNonNull(activityPlace.get(lag.from())),
                    lag.fromMoment(),
                    Objects.requireNonNull(activityPlace.get(lag.to())),
                    lag.toMoment(),
                    lag.minimum(),
                    lag.calendar()));
            budget.spend(60);
        }
        List<Resource> ownResources =
                IntStream.of(resources).mapToObj(whole.resources()::get).toList();
        return new Project(ownResources, ownActivities, ownLags, List.of(), whole.horizon());
    }

    private static Map<Integer, Integer> places(int[] numbers) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int place = 0; place < numbers.length; place++) {
            places.put(numbers[place], place);
        }
        return places;
    }

    Conflict toConflict(Conflict.Kind kind, long overshoot) {
        boolean withinHorizon = kind != Conflict.Kind.POSITIVE_CYCLE
                && whole.horizon() != Activity.UNBOUNDED
                && IntStream.of(activities)
                        .anyMatch(activity -> whole.activities().get(activity).deadline() > whole.horizon());
        return new Conflict(
                kind,
                boxed(activities),
                boxed(lags),
                boxed(resources),
                List.of(),
                List.of(),
                boxed(bounded),
                overshoot,
                withinHorizon);
    }

    private static List<Integer> boxed(int[] numbers) {
        return IntStream.of(numbers).boxed().toList();
    }
}
