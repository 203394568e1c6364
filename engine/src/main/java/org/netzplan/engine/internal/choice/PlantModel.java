package org.netzplan.engine.internal.choice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.search.Formula;
import org.netzplan.engine.internal.search.Literal;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.search.Sum;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.LatestStarts;

/** The {@link Model} of a plant, with every choice open, and the way between its solutions and plans. */
public final class PlantModel {
    /** The place among the sums of the count of activities that do not take their own way. */
    public static final int ALTERNATIVES = 1;

    /** The place among the sums of the total distance of the starts from their aims. */
    public static final int DISPLACEMENT = 2;

    /** Above this size one descent takes longer than a default budget. */
    public static final int MAX_ACTIVITIES = 1500;

    public final Model model;

    private final Plant plant;
    private final Formula formula;
    private final Course[] courses;
    private final Costs costs;
    private final Selections selections;

    private PlantModel(Plant plant, Analysis relaxed, long end, long @Nullable [] aims, Budget budget) throws TooLarge {
        this.plant = plant;
        Network network = relaxed.network;
        formula = new Formula(
                network, relaxed.earliest, LatestStarts.of(network, relaxed.components, end, budget), budget);
        courses = new Course[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            courses[activity] = new Course(plant, activity, network.timing.pace(activity), end, formula);
        }
        List<Lag> lags = plant.project.lags().stream().map(this::betweenTimes).toList();
        costs = new Costs(new Objective(network.timing, plant.project.dueDates()), aims, courses, end, formula);

        selections = new Selections(plant, formula);
        for (Course course : courses) {
            course.tie(selections);
            TooLarge.check((double) formula.size());
        }
        for (int i = 0; i < lags.size(); i++) {
            formula.require(lags.get(i), isInForce(plant.project.lags().get(i)));
            TooLarge.check((double) formula.size());
        }
        addResources(budget);
        addMaterials(budget);
        model = formula.toModel(
                costs.makespan,
                List.of(costs.tardiness, alternatives(), costs.displacement),
                IntStream.range(0, plant.size).mapToObj(selections::flagsOf).toList(),
                aims != null);
    }

    /**
     * Models the plans that finish by {@code end}.
     *
     * @param relaxed of the plant's relaxation, or of the project itself if that is classic
     * @param aims by activity, the start to measure its displacement from, or {@code NEVER}
     * @return null if it is plain that there is none
     */
    public static @Nullable PlantModel of(
            Plant plant, Analysis relaxed, long end, long @Nullable [] aims, Budget budget) throws TooLarge {
        TooLarge.check((double) TooLarge.MAX_SIZE * plant.size / MAX_ACTIVITIES);
        return relaxed.network.end(relaxed.earliest) > end ? null : new PlantModel(plant, relaxed, end, aims, budget);
    }

    private Lag betweenTimes(Lag lag) {
        int from = courses[lag.from()].at(lag.fromMoment());
        int to = courses[lag.to()].at(lag.toMoment());
        return new Lag(from, Moment.START, to, Moment.START, lag.minimum(), lag.calendar());
    }

    private Literal isInForce(Lag lag) {
        return formula.impliedByAll(List.of(takes(lag.from(), lag.fromWay()), takes(lag.to(), lag.toWay())));
    }

    private Literal takes(int activity, int way) {
        return way == Lag.ANY_WAY ? Literal.TRUE : selections.ways[activity][way];
    }

    private void addResources(Budget budget) throws TooLarge {
        for (int resource = 0; resource < plant.resources.length; resource++) {
            List<Selections.Use> uses = selections.uses.get(resource);
            ChangeoverClock clock = plant.clocks[resource];
            if (clock != null) {
                Sequencing.add(plant, clock, uses, courses, formula, budget);
            }
            if (!isKeptByTheRelaxation(uses)) {
                formula.require(new Loads(uses, courses, plant.unreserved.lane(resource), budget));
            }
        }
        // Last, since these give way when the formula grows large.
        Exclusions exclusions = new Exclusions(courses, formula);
        for (int resource = 0; resource < plant.resources.length; resource++) {
            if (plant.clocks[resource] == null) {
                exclusions.add(selections.uses.get(resource), plant.resources[resource].capacity());
            }
        }
    }

    private boolean isKeptByTheRelaxation(List<Selections.Use> uses) {
        return uses.stream()
                .allMatch(use -> use.when().equals(Literal.TRUE)
                        && courses[use.activity()].isCertain()
                        && plant.activities[use.activity()].ways() == 1
                        && plant.activities[use.activity()].own().poolDemands().isEmpty());
    }

    private void addMaterials(Budget budget) {
        for (int material = 0; material < plant.supplies.length; material++) {
            int[] consumers = plant.consumers(material);
            if (consumers.length > 0) {
                formula.require(new Rations(plant, material, consumers, selections, budget));
            }
        }
    }

    private Sum alternatives() {
        Sum sum = new Sum();
        for (Literal[] ways : selections.ways) {
            if (Selections.isFlag(ways[0])) {
                sum.addFall(ways[0].variable(), 1);
            }
        }
        return sum;
    }

    /** What the sum {@link #ALTERNATIVES} is in a plan. An activity whose own way is impossible does not count. */
    public long alternativesIn(Plan plan) {
        return IntStream.range(0, plant.size)
                .filter(activity -> plan.modes[activity].way != 0 && plant.isPossible(activity, 0))
                .count();
    }

    public Plan planOf(long[] solution) {
        Mode[] modes = new Mode[plant.size];
        Arrays.setAll(modes, activity -> selections.modeIn(activity, solution));
        return new Plan(modes, Arrays.copyOf(solution, plant.size));
    }

    /** A guide for {@link Search#follow}. The plan need not be feasible. */
    public long[] valuesOf(Plan plan) {
        long[] values = new long[formula.variables()];
        for (int activity = 0; activity < plant.size; activity++) {
            courses[activity].write(plan.modes[activity].pace, plan.starts[activity], values);
            selections.write(activity, plan.modes[activity], values);
        }
        costs.write(values);
        formula.complete(values);
        return values;
    }
}
