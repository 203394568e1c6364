package org.netzplan.benchmarks.internal.projects;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded draws. Ranges include both ends. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    int count(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    long time(long least, long most) {
        return random.nextLong(least, most + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** So many items, each made from its index. */
    <T> List<T> several(int least, int most, IntFunction<T> item) {
        return IntStream.range(0, count(least, most)).mapToObj(item).toList();
    }
}
