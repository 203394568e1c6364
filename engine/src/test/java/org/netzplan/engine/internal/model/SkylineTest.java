package org.netzplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.support.Budget;

/** Against an array with the free capacity of each unit of time. */
class SkylineTest {
    private static final int CAPACITY = 6;
    private static final int END = 400;

    private final Budget budget = new Budget(() -> false);

    @Property(tries = 200, seed = "1")
    void fitsAndLoadsAreThoseOfEachUnit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Skyline skyline = idle();
        long[] free = idleUnits();
        for (int activity = 0; activity < 40; activity++) {
            int length = 1 + random.nextInt(8);
            int need = 1 + random.nextInt(CAPACITY);
            int from = random.nextInt(60);
            int fit = firstFit(free, from, length, need);
            assertThat(skyline.earliestFit(from, length, need, budget)).isEqualTo(fit);
            // Not always where the last search ended.
            int start = random.nextBoolean() ? fit : firstFit(free, random.nextInt(60), length, need);
            skyline.add(start, start + length, -need);
            IntStream.range(start, start + length).forEach(time -> free[time] -= need);
            assertThat(units(skyline)).isEqualTo(free);
        }
    }

    @Property(tries = 200, seed = "1")
    void aSweepAddsItsChangesToACopy(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Skyline base = idle();
        for (int reservation = 0; reservation < 3; reservation++) {
            int from = random.nextInt(30);
            base.add(from, from + 1 + random.nextInt(10), -1);
        }
        long[] before = units(base);
        long[] free = before.clone();
        int[] times = random.ints(random.nextInt(50), 0, 45).sorted().toArray();
        Skyline.Sweep sweep = new Skyline.Sweep(base, times.length);
        for (int time : times) {
            int amount = random.nextInt(-2, 3);
            sweep.change(time, amount);
            IntStream.range(time, END).forEach(later -> free[later] += amount);
        }
        assertThat(units(sweep.finish())).isEqualTo(free);
        assertThat(units(base)).isEqualTo(before);
    }

    private static Skyline idle() {
        return new Profile(new Lanes(List.of(new Resource(CAPACITY, List.of(), null, null)), false)).lane(0);
    }

    private static long[] idleUnits() {
        long[] free = new long[END];
        Arrays.fill(free, CAPACITY);
        return free;
    }

    private static long[] units(Skyline skyline) {
        return IntStream.range(0, END)
                .mapToLong(time -> skyline.freeAmount(skyline.segmentAt(time)))
                .toArray();
    }

    private static int firstFit(long[] free, int from, int length, int need) {
        return IntStream.range(from, END - length)
                .filter(start -> Arrays.stream(free, start, start + length).allMatch(left -> left >= need))
                .findFirst()
                .orElseThrow();
    }
}
