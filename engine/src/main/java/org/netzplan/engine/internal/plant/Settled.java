package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;

/** What follows from a plan's choices: its changeovers, and classic projects that keep them. */
public final class Settled implements Choices {
    private final Plant plant;
    private final Plan plan;
    private final int[] order;

    public Settled(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        this.order = plan.order();
    }

    /** Two activities in a row on a machine with changeovers. Before the first, {@code before} is -1. */
    public record Succession(int resource, ChangeoverClock clock, int before, int activity, long changeover) {}

    @Override
    public int way(int activity) {
        return plan.modes[activity].way;
    }

    @Override
    public int member(int activity, int poolDemand) {
        return plan.modes[activity].members[poolDemand];
    }

    @Override
    public List<Changeover> changeovers() {
        return successions().stream()
                .filter(step -> step.changeover() > 0)
                .sorted(Comparator.comparingInt(Succession::resource))
                .map(step -> {
                    long begin = step.clock().lastBegin(plan.starts[step.activity()], step.changeover());
                    return new Changeover(
                            step.resource(),
                            step.activity(),
                            begin,
                            step.clock().ready(begin, step.changeover()));
                })
                .toList();
    }

    /** In order of time. */
    public List<Succession> successions() {
        List<Succession> successions = new ArrayList<>();
        int[] last = new int[plant.resources.length];
        Arrays.fill(last, -1);
        for (int activity : order) {
            int family = plant.activities[activity].family();
            for (int resource : plan.modes[activity].resources) {
                ChangeoverClock clock = plant.clocks[resource];
                if (clock != null) {
                    int before = last[resource];
                    long changeover = before < 0
                            ? clock.changeovers.first(family)
                            : clock.changeovers.between(plant.activities[before].family(), family);
                    successions.add(new Succession(resource, clock, before, activity, changeover));
                    last[resource] = activity;
                }
            }
        }
        return successions;
    }

    /** The chosen modes and their lags alone, without changeovers and materials. */
    public Project inItsModes() {
        return classic(releases(), chosenLags());
    }

    /**
     * Also keeps the sequence on each machine with changeovers, and each activity behind the receipt that it uses. So
     * every schedule of this project is a plan with the same modes.
     */
    public Project frozen() {
        long[] release = releases();
        List<Lag> lags = chosenLags();
        for (Succession step : successions()) {
            release[step.activity()] =
                    Math.max(release[step.activity()], step.clock().ready(-NEVER, step.changeover()));
            if (step.before() >= 0) {
                lags.add(step.clock().asLag(step.before(), Moment.FINISH, step.activity(), step.changeover()));
            }
        }
        long[] used = new long[plant.supplies.length];
        for (int activity : order) {
            for (Way.Consumption taken : plan.modes[activity].consumes) {
                used[taken.material()] += taken.amount();
                release[activity] =
                        Math.max(release[activity], plant.supplies[taken.material()].timeWith(used[taken.material()]));
            }
        }
        return classic(release, lags);
    }

    private long[] releases() {
        return Stream.of(plant.activities).mapToLong(Activity::release).toArray();
    }

    private List<Lag> chosenLags() {
        List<Lag> lags = new ArrayList<>();
        for (Lag lag : plant.project.lags()) {
            if (lag.holdsFor(way(lag.from()), way(lag.to()))) {
                lags.add(lag);
            }
        }
        return lags;
    }

    private Project classic(long[] release, List<Lag> lags) {
        List<Activity> activities = new ArrayList<>(plant.size);
        for (int i = 0; i < plant.size; i++) {
            Mode mode = plan.modes[i];
            Activity given = plant.activities[i];
            List<Demand> demands = new ArrayList<>(mode.resources.length);
            for (int k = 0; k < mode.resources.length; k++) {
                demands.add(new Demand(mode.resources[k], (int) mode.amounts[k]));
            }
            activities.add(new Activity(
                    mode.pace.duration(),
                    demands,
                    release[i],
                    given.latestStart(),
                    given.deadline(),
                    mode.pace.calendar(),
                    given.pausable()));
        }
        List<Resource> resources = Stream.of(plant.resources)
                .map(resource -> new Resource(resource.capacity(), resource.reservations()))
                .toList();
        return new Project(resources, activities, lags, plant.project.dueDates(), plant.project.horizon());
    }
}
