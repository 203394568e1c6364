package org.netzplan.engine.internal.evolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.model.Lanes;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Supply;

/**
 * A plant in the few small arrays that a {@link Decoder} needs. Times count in steps of their greatest common divisor.
 * The possible ways of all activities are numbered through: those of activity i are {@code firstWay[i] .. firstWay[i + 1]}.
 */
final class CrewProject {
    /** Past this a step for each unit of time is slower than a skyline. */
    private static final int MOST_STEPS_PER_ACTIVITY = 40;

    private final Plant plant;
    final int size;
    final long step;

    /** By direction, 0 for forward, and activity: those that come before it. */
    final int[][][] before;

    final int[] firstWay;
    final int[] duration;

    /** All resources in one word, as in {@link Lanes}. */
    final long[] need;

    final long guards;
    final long idle;

    /** By material and way. */
    final long[][] takes;

    final long[] stock;

    /** By way, the shares of all stocks that it takes. */
    final double[] price;

    /** By way, its duration times the shares of all resources. */
    final double[] work;

    private final Mode[] modes;

    private CrewProject(Plant plant, Lanes lanes, long step) {
        this.plant = plant;
        this.step = step;
        size = plant.size;
        before = new int[2][size][];
        firstWay = new int[size + 1];
        List<Mode> possible = new ArrayList<>();
        for (int activity = 0; activity < size; activity++) {
            before[0][activity] =
                    Stream.of(plant.lagsInto[activity]).mapToInt(Lag::from).toArray();
            before[1][activity] =
                    Stream.of(plant.lagsFrom[activity]).mapToInt(Lag::to).toArray();
            for (int way = 0; way < plant.activities[activity].ways(); way++) {
                if (plant.isPossible(activity, way)) {
                    possible.add(plant.mode(activity, way));
                }
            }
            firstWay[activity + 1] = possible.size();
        }
        modes = possible.toArray(Mode[]::new);
        guards = lanes.guards[0];
        idle = lanes.idle[0];
        stock = Stream.of(plant.supplies).mapToLong(Supply::all).toArray();
        duration = new int[modes.length];
        need = new long[modes.length];
        takes = new long[stock.length][modes.length];
        price = new double[modes.length];
        work = new double[modes.length];
        for (int way = 0; way < modes.length; way++) {
            describe(way, lanes);
        }
    }

    private void describe(int way, Lanes lanes) {
        Mode mode = modes[way];
        duration[way] = (int) (mode.pace.duration() / step);
        for (int i = 0; i < mode.resources.length; i++) {
            need[way] += lanes.pack(mode.resources[i], mode.amounts[i]);
            work[way] +=
                    (double) duration[way] * (double) mode.amounts[i] / plant.resources[mode.resources[i]].capacity();
        }
        for (Way.Consumption taken : mode.consumes) {
            takes[taken.material()][way] = taken.amount();
            price[way] += (double) taken.amount() / (double) (1 + stock[taken.material()]);
        }
    }

    /** Whether all lags are plain precedences, no time is fixed, and crews outnumber machines. Cheap where it is not. */
    static boolean isOne(Project project) {
        return project.lags().stream().allMatch(CrewProject::isPrecedence)
                && project.dueDates().isEmpty()
                && project.pools().isEmpty()
                && project.horizon() == Activity.UNBOUNDED
                && project.materials().stream()
                        .allMatch(material -> material.receipts().isEmpty())
                && project.resources().stream()
                        .allMatch(resource -> resource.reservations().isEmpty() && resource.changeovers() == null)
                && 2
                                * project.resources().stream()
                                        .filter(resource -> resource.capacity() > 1)
                                        .count()
                        > project.resources().size()
                && project.activities().stream()
                        .allMatch(activity -> activity.release() == 0
                                && Math.min(activity.latestStart(), activity.deadline()) == Activity.UNBOUNDED);
    }

    private static boolean isPrecedence(Lag lag) {
        return lag.fromMoment().equals(Moment.FINISH)
                && lag.toMoment().work() == 0
                && lag.minimum() == 0
                && lag.from() != lag.to()
                && !lag.isConditional();
    }

    /** Null if its resources do not fit into one word, or its times are too fine. */
    static @Nullable CrewProject of(Plant plant) {
        Lanes lanes = new Lanes(plant.project.resources(), true);
        BigInteger step = BigInteger.ZERO;
        double length = 0;
        for (Activity activity : plant.activities) {
            for (int way = 0; way < activity.ways(); way++) {
                step = step.gcd(BigInteger.valueOf(activity.way(way).duration()));
            }
            length += (double) activity.longestDuration();
        }
        boolean fits =
                lanes.count == 1 && length > 0 && length <= step.doubleValue() * MOST_STEPS_PER_ACTIVITY * plant.size;
        return fits ? new CrewProject(plant, lanes, step.longValue()) : null;
    }

    int longestSchedule() {
        return IntStream.range(0, size)
                .map(activity -> (int) (plant.activities[activity].longestDuration() / step))
                .sum();
    }

    boolean hasChoices() {
        return modes.length > size;
    }

    int[] waysOf(Plan plan) {
        int[] ways = Arrays.copyOf(firstWay, size);
        for (int activity = 0; activity < size; activity++) {
            while (modes[ways[activity]].way != plan.modes[activity].way) {
                ways[activity]++;
            }
        }
        return ways;
    }

    Plan planOf(Genome genome) {
        Mode[] chosen = new Mode[size];
        long[] starts = new long[size];
        Arrays.setAll(chosen, activity -> modes[genome.ways[activity]]);
        Arrays.setAll(starts, activity -> step * (genome.finish[activity] - duration[genome.ways[activity]]));
        return new Plan(chosen, starts);
    }
}
