package org.netzplan.engine.internal.decide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Detours;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/**
 * Some activities and lags of a project, and the limits that count for them, by their numbers in it.
 *
 * @param resources those that count where they are demanded directly
 * @param pools those whose demands count. The others only lend their members' hours
 * @param bounded the activities that keep their pins and deadlines
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nothing writes to the arrays.
public record Part(
        Project whole, int[] activities, int[] lags, int[] resources, int[] pools, int[] materials, int[] bounded) {

    public static Part whole(Project project) {
        int[] all = Indices.upTo(project.activities().size());
        return new Part(
                project,
                all,
                Indices.upTo(project.lags().size()),
                Indices.upTo(project.resources().size()),
                Indices.upTo(project.pools().size()),
                Indices.upTo(project.materials().size()),
                all);
    }

    /** Drops what these activities do not touch. */
    public Part withActivities(int[] kept) {
        BitSet present = setOf(kept);
        BitSet demanded = new BitSet();
        BitSet pooled = new BitSet();
        BitSet consumed = new BitSet();
        for (int index : kept) {
            Activity activity = whole.activities().get(index);
            for (int number = 0; number < activity.ways(); number++) {
                Way way = activity.way(number);
                for (int resource : way.demands().resources) {
                    demanded.set(resource);
                }
                way.poolDemands().forEach(demand -> pooled.set(demand.pool()));
                way.consumes().forEach(taken -> consumed.set(taken.material()));
            }
        }
        return new Part(
                whole,
                kept,
                only(
                        lags,
                        lag -> present.get(whole.lags().get(lag).from())
                                && present.get(whole.lags().get(lag).to())),
                only(resources, demanded::get),
                only(pools, pooled::get),
                only(materials, consumed::get),
                only(bounded, activity -> present.get(activity) && hasBound(activity)));
    }

    private boolean hasBound(int index) {
        Activity activity = whole.activities().get(index);
        return activity.latestStart() != Activity.UNBOUNDED || activity.deadline() != Activity.UNBOUNDED;
    }

    public Part withLags(int[] kept) {
        return new Part(whole, activities, kept, resources, pools, materials, bounded);
    }

    public Part withResources(int[] kept) {
        return new Part(whole, activities, lags, kept, pools, materials, bounded);
    }

    public Part withPools(int[] kept) {
        return new Part(whole, activities, lags, resources, kept, materials, bounded);
    }

    public Part withMaterials(int[] kept) {
        return new Part(whole, activities, lags, resources, pools, kept, bounded);
    }

    public Part withBounded(int[] kept) {
        return new Part(whole, activities, lags, resources, pools, materials, kept);
    }

    /** Its resources, and the members of its pools. */
    public BitSet inUse() {
        BitSet inUse = setOf(resources);
        for (int pool : pools) {
            whole.pools().get(pool).members().forEach(inUse::set);
        }
        return inUse;
    }

    /** A project of its own. Activities and lags are numbered by their places in this part, the rest as before. */
    public Project toProject(Budget budget) {
        return new Excerpt(this).project(budget);
    }

    /** Makes the changeovers of {@link #toProject} as short as the other activities could, so that a proof holds. */
    public Project withDetours(Project own, Plant plant, Budget budget) {
        BitSet present = setOf(activities);
        List<Resource> shortened = new ArrayList<>(own.resources());
        for (int resource = 0; resource < shortened.size(); resource++) {
            Resource machine = shortened.get(resource);
            Changeovers changeovers = machine.changeovers();
            if (changeovers != null) {
                int[] candidates = plant.candidates(resource);
                int[] families = IntStream.of(candidates)
                        .filter(present::get)
                        .map(index -> plant.activities[index].family())
                        .distinct()
                        .toArray();
                Detours detours =
                        new Detours(plant, changeovers, only(candidates, index -> !present.get(index)), budget);
                shortened.set(
                        resource,
                        new Resource(
                                machine.capacity(),
                                machine.reservations(),
                                machine.calendar(),
                                detours.asChangeovers(families)));
            }
        }
        return new Project(
                shortened,
                own.pools(),
                own.materials(),
                own.activities(),
                own.lags(),
                own.dueDates(),
                own.now(),
                own.horizon());
    }

    static BitSet setOf(int[] numbers) {
        BitSet set = new BitSet();
        for (int number : numbers) {
            set.set(number);
        }
        return set;
    }

    private static int[] only(int[] numbers, IntPredicate test) {
        IntList kept = new IntList(numbers.length);
        for (int number : numbers) {
            if (test.test(number)) {
                kept.add(number);
            }
        }
        return kept.toArray();
    }
}
