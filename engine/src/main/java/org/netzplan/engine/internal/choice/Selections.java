package org.netzplan.engine.internal.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Staffing;
import org.netzplan.engine.internal.search.Formula;
import org.netzplan.engine.internal.search.Literal;
import org.netzplan.engine.internal.support.Indices;

/** The flags that say which way each activity takes and which member of each pool, and what it then holds. */
final class Selections {
    /** By activity and way. */
    final Literal[][] ways;

    /** By activity, way, pool demand and place in the pool. */
    final Literal[][][][] members;

    /** By resource, in the order of the activities. */
    final List<List<Use>> uses = new ArrayList<>();

    /** While {@code when} holds, the activity holds so much of a resource for at least that long. */
    record Use(int activity, long amount, long duration, Literal when) {}

    private final Plant plant;
    private final Formula formula;

    Selections(Plant plant, Formula formula) throws TooLarge {
        this.plant = plant;
        this.formula = formula;
        Stream.generate(ArrayList<Use>::new).limit(plant.resources.length).forEach(uses::add);
        ways = new Literal[plant.size][];
        members = new Literal[plant.size][][][];
        for (int index = 0; index < plant.size; index++) {
            Activity activity = plant.activities[index];
            ways[index] = formula.oneOf(
                    activity.ways(), way -> Staffing.isPossible(activity.way(way), plant.project), Literal.TRUE);
            members[index] = new Literal[activity.ways()][][];
            for (int way = 0; way < activity.ways(); way++) {
                members[index][way] = select(index, activity.way(way), ways[index][way]);
                TooLarge.check((double) formula.size());
            }
        }
    }

    private Literal[][] select(int activity, Way way, Literal taken) {
        for (Demand demand : way.demands()) {
            use(demand.resource(), new Use(activity, demand.amount(), way.duration(), taken));
        }
        Literal[][] chosen = new Literal[way.poolDemands().size()][];
        for (int i = 0; i < chosen.length; i++) {
            int[] pool = plant.pools[way.poolDemands().get(i).pool()];
            int amount = way.duration() == 0 ? 0 : way.poolDemands().get(i).amount();
            chosen[i] = formula.oneOf(pool.length, place -> plant.resources[pool[place]].capacity() >= amount, taken);
            for (int place = 0; place < pool.length; place++) {
                use(pool[place], new Use(activity, amount, way.duration(), chosen[i][place]));
            }
        }
        return chosen;
    }

    private void use(int resource, Use use) {
        if (use.amount() > 0 && use.duration() > 0 && !use.when().equals(Literal.FALSE)) {
            List<Use> all = uses.get(resource);
            // That two of its own demands do not fit together is better known at once than learned for each time.
            for (int i = all.size() - 1; i >= 0 && all.get(i).activity() == use.activity(); i--) {
                if (all.get(i).amount() + use.amount() > plant.resources[resource].capacity()) {
                    formula.clause(all.get(i).when().not(), use.when().not());
                }
            }
            all.add(use);
        }
    }

    /** The variables of an activity's flags, its ways first. */
    int[] flagsOf(int activity) {
        return Stream.concat(
                        Stream.of(ways[activity]),
                        Stream.of(members[activity]).flatMap(Stream::of).flatMap(Stream::of))
                .filter(Selections::isFlag)
                .mapToInt(Literal::variable)
                .distinct()
                .toArray();
    }

    static boolean isFlag(Literal literal) {
        return !literal.equals(Literal.TRUE) && !literal.equals(Literal.FALSE);
    }

    Mode modeIn(int activity, long[] values) {
        int way = chosen(ways[activity], values);
        List<Way.PoolDemand> demands = plant.activities[activity].way(way).poolDemands();
        int[] resources = new int[demands.size()];
        Arrays.setAll(resources, i -> plant.pools[demands.get(i).pool()][chosen(members[activity][way][i], values)]);
        return plant.mode(activity, way, resources);
    }

    private static int chosen(Literal[] literals, long[] values) {
        return Indices.where(literals.length, i -> literals[i].holdsIn(values))[0];
    }

    void write(int activity, Mode mode, long[] values) {
        set(ways[activity][mode.way], values);
        List<Way.PoolDemand> demands = plant.activities[activity].way(mode.way).poolDemands();
        for (int i = 0; i < mode.members.length; i++) {
            int[] pool = plant.pools[demands.get(i).pool()];
            for (int place = 0; place < pool.length; place++) {
                if (pool[place] == mode.members[i]) {
                    set(members[activity][mode.way][i][place], values);
                }
            }
        }
    }

    private static void set(Literal literal, long[] values) {
        if (isFlag(literal)) {
            values[literal.variable()] = 1;
        }
    }
}
