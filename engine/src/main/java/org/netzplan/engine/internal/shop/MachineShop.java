package org.netzplan.engine.internal.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * A plant in which the order on each machine settles all times by addition: an operation takes one machine at most, and
 * waits for its release, its predecessors' finishes and a changeover. The number {@link #size} stands for no operation.
 */
final class MachineShop {
    /** One way to do an operation. One that holds nothing has a machine to itself. */
    record Option(Mode mode, int machine, long duration) {}

    final Plant plant;
    final int size;
    final int machines;
    final Option[][] options;
    final Precedences before;
    final Precedences after;
    /** All operations, each after its predecessors. Shorter than {@link #size} if the lags form a cycle. */
    final int[] byLags;

    final boolean hasChangeovers;

    private final int[] family;
    private final @Nullable Changeovers[] changeovers;

    private MachineShop(Plant plant, Budget budget) {
        this.plant = plant;
        size = plant.size;
        options = new Option[size][];
        family = new int[size];
        int count = plant.resources.length;
        for (int operation = 0; operation < size; operation++) {
            options[operation] = optionsOf(operation, count);
            for (Option option : options[operation]) {
                count = Math.max(count, option.machine + 1);
            }
            family[operation] = plant.activities[operation].family();
            budget.spend(200 + 80L * options[operation].length);
        }
        machines = count;
        changeovers = new Changeovers[machines];
        for (int machine = 0; machine < plant.resources.length; machine++) {
            changeovers[machine] = plant.resources[machine].changeovers();
        }
        hasChangeovers = Stream.of(changeovers).anyMatch(Objects::nonNull);
        before = Precedences.before(plant);
        after = Precedences.after(plant);
        byLags = after.sorted();
    }

    /** Null for any other kind of plant. */
    static @Nullable MachineShop of(Plant plant, Budget budget) {
        boolean fits = plant.project.horizon() == Activity.UNBOUNDED
                && plant.supplies.length == 0
                && Stream.of(plant.resources).allMatch(MachineShop::isMachine)
                && Stream.of(plant.activities).allMatch(activity -> isOperation(activity, plant.project.now()))
                && plant.project.lags().stream().allMatch(MachineShop::isPrecedence);
        MachineShop shop = fits ? new MachineShop(plant, budget) : null;
        return shop != null && shop.byLags.length == shop.size ? shop : null;
    }

    private static boolean isMachine(Resource resource) {
        return resource.capacity() == 1 && resource.reservations().isEmpty() && resource.calendar() == null;
    }

    private static boolean isOperation(Activity activity, long now) {
        boolean fits = activity.release() >= Math.max(0, now)
                && activity.latestStart() == Activity.UNBOUNDED
                && activity.deadline() == Activity.UNBOUNDED;
        for (int number = 0; fits && number < activity.ways(); number++) {
            Way way = activity.way(number);
            fits = way.calendar() == null
                    && way.demands().size() + way.poolDemands().size() <= 1;
        }
        return fits;
    }

    private static boolean isPrecedence(Lag lag) {
        return Precedences.isFinishToStart(lag) && lag.minimum() >= 0;
    }

    private Option[] optionsOf(int operation, int ownMachine) {
        List<Mode> modes = new ArrayList<>();
        for (int way = 0; way < plant.activities[operation].ways(); way++) {
            List<Way.PoolDemand> pools = plant.activities[operation].way(way).poolDemands();
            if (pools.isEmpty()) {
                modes.add(plant.mode(operation, way));
            } else {
                for (int member : plant.pools[pools.get(0).pool()]) {
                    modes.add(plant.mode(operation, way, new int[] {member}));
                }
            }
        }
        return modes.stream()
                .filter(plant::isWithinCapacity)
                .map(mode -> new Option(
                        mode, mode.resources.length == 0 ? ownMachine : mode.resources[0], mode.pace.duration()))
                .toArray(Option[]::new);
    }

    boolean hasChoices() {
        return Stream.of(options).anyMatch(own -> own.length > 1);
    }

    /** No order of the operations ends later. */
    double longestPlan() {
        double changeover = Stream.of(changeovers)
                .filter(Objects::nonNull)
                .mapToLong(Changeovers::longest)
                .max()
                .orElse(0);
        double longest = (double) Math.max(0, plant.project.now())
                + Arrays.stream(after.gap).asDoubleStream().sum();
        double release = 0;
        for (int operation = 0; operation < size; operation++) {
            longest += changeover
                    + (double) Stream.of(options[operation])
                            .mapToLong(Option::duration)
                            .max()
                            .orElse(0);
            release = Math.max(release, (double) plant.activities[operation].release());
        }
        return longest + release;
    }

    Option optionFor(int operation, Mode mode) {
        for (Option option : options[operation]) {
            if (option.mode.isSameAs(mode)) {
                return option;
            }
        }
        throw new IllegalArgumentException("operation " + operation + " cannot be done in way " + mode.way);
    }

    /** The time between two neighbours on a machine; before its first operation, the time from 0. */
    long changeover(int machine, int first, int second) {
        Changeovers times = hasChangeovers ? changeovers[machine] : null;
        if (times == null || second == size) {
            return 0;
        }
        if (first < size) {
            return times.between(family[first], family[second]);
        }
        long initial = times.first(family[second]);
        return initial == 0 ? 0 : Math.max(0, plant.project.now() + initial);
    }
}
