package org.netzplan.engine.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IndicesTest {
    /** Keys of few bits are counted, those of many are merged, and those of 64 are more than a long apart. */
    @Property(tries = 500, seed = "1")
    void sortsAsAStableSortDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 64) int bits) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] key = random.longs(100).map(value -> value >> (Long.SIZE - bits)).toArray();
        int[] indices = random.ints(random.nextInt(150), 0, key.length).toArray();
        int[] expected = IntStream.of(indices)
                .boxed()
                .sorted(Comparator.comparingLong(index -> key[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        Indices.sort(indices, key);
        assertThat(indices).isEqualTo(expected);
    }
}
