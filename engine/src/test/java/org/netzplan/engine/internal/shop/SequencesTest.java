package org.netzplan.engine.internal.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.shop.RandomShops.Feature;
import org.netzplan.engine.internal.support.Budget;

class SequencesTest {
    private record Move(int operation, Option target, int place, long estimate) {}

    /** Hears every move that is offered. Of forbidden ones it hears all, as estimated. */
    private record Listener(List<Move> moves, boolean forbidding) implements Neighbourhood.Judge {
        @Override
        public void consider(int operation, Option target, int place, long estimate, long extraWork) {
            moves.add(new Move(operation, target, place, estimate));
        }

        @Override
        public long bar() {
            return Long.MAX_VALUE;
        }

        @Override
        public boolean forbids(int operation, Option target, int place, long estimate) {
            return forbidding;
        }
    }

    private final Budget budget = new Budget(() -> false);

    @Property(tries = 120, seed = "1")
    void aWalkOverCriticalMovesKeepsTheTimesOfANaiveRescheduling(
            @ForAll long seed, @ForAll boolean choices, @ForAll boolean changeovers) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(choices ? Set.of(Feature.CHOICES) : Set.of());
        features.addAll(changeovers ? Set.of(Feature.CHANGEOVERS) : Set.of());
        MachineShop shop = MachineShop.of(new Plant(RandomShops.of(seed, features), budget), budget);
        Sequences sequences = new Sequences(shop, budget);
        sequences.load(
                shop.byLags, Stream.of(shop.options).map(options -> options[0]).toArray(Option[]::new));
        SplittableRandom random = new SplittableRandom(seed);
        List<Move> moves = new ArrayList<>();
        CriticalMoves critical = new CriticalMoves(sequences, random, budget);
        critical.list(new Listener(moves, false));
        for (int step = 0; step < 60 && !moves.isEmpty(); step++) {
            Move move = moves.get(random.nextInt(moves.size()));
            boolean swap = move.target.equals(sequences.option[move.operation])
                    && Math.abs(move.place - sequences.place[move.operation]) == 1;
            int other = swap ? sequences.at(move.target.machine(), move.place) : move.operation;
            sequences.move(move.operation, move.target, move.place);
            long[] finishes = naiveFinishes(sequences);
            assertThat(sequences.snapshot(0).plan().finishes()).isEqualTo(finishes);
            assertThat(sequences.makespan())
                    .isEqualTo(LongStream.of(finishes).max().orElseThrow());
            if (swap) {
                assertThat(move.estimate)
                        .isEqualTo(Math.max(through(sequences, move.operation), through(sequences, other)));
            }
            moves.clear();
            critical.list(new Listener(moves, false));
        }
    }

    @Property(tries = 120, seed = "2")
    void movesForTardinessCostWhatANaiveReschedulingSays(@ForAll long seed, @ForAll boolean flexible) {
        Set<Feature> features =
                flexible ? Set.of(Feature.DUE_DATES, Feature.CHOICES, Feature.CHANGEOVERS) : Set.of(Feature.DUE_DATES);
        Project project = RandomShops.of(seed, features);
        MachineShop shop = MachineShop.of(new Plant(project, budget), budget);
        Objective objective = new Objective(null, project.dueDates());
        Sequences sequences = new Sequences(shop, budget);
        sequences.load(
                shop.byLags, Stream.of(shop.options).map(options -> options[0]).toArray(Option[]::new));
        TardyMoves tardy = new TardyMoves(sequences, objective, budget);
        SplittableRandom random = new SplittableRandom(seed);
        for (int step = 0; step < 40; step++) {
            boolean estimated = random.nextBoolean();
            List<Move> moves = new ArrayList<>();
            tardy.list(new Listener(moves, estimated));
            if (moves.isEmpty()) {
                return;
            }
            Move move = moves.get(random.nextInt(moves.size()));
            boolean swap = !flexible && Math.abs(move.place - sequences.place[move.operation]) == 1;
            sequences.move(move.operation, move.target, move.place);
            long tardiness = objective.costOfFinishes(naiveFinishes(sequences)).tardiness();
            assertThat(tardy.cost()).isEqualTo(tardiness);
            if (!estimated) {
                assertThat(move.estimate).isEqualTo(tardiness);
            } else if (swap) {
                assertThat(move.estimate).isLessThanOrEqualTo(tardiness);
            }
        }
    }

    private static long through(Sequences sequences, int operation) {
        return sequences.start(operation) + sequences.tails.length[operation];
    }

    /** Pushes along every arc once for each operation, which would leave a cycle with ever later times. */
    private static long[] naiveFinishes(Sequences sequences) {
        MachineShop shop = sequences.shop;
        long[] finishes = new long[shop.size];
        for (int round = 0; round < shop.size; round++) {
            for (int machine = 0; machine < shop.machines; machine++) {
                for (int place = 0; place < sequences.count[machine]; place++) {
                    int operation = sequences.at(machine, place);
                    int before = sequences.at(machine, place - 1);
                    long start = Math.max(
                            shop.plant.activities[operation].release(),
                            (place == 0 ? 0 : finishes[before]) + shop.changeover(machine, before, operation));
                    for (Lag lag : shop.plant.lagsInto[operation]) {
                        start = Math.max(start, finishes[lag.from()] + lag.minimum());
                    }
                    finishes[operation] = start + sequences.option[operation].duration();
                }
            }
        }
        return finishes;
    }
}
