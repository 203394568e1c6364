package org.netzplan.planner.internal.concede;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;

/** What a result without a schedule puts that down to. One that gave up clears nothing of blame. */
final class Blame {
    private Blame() {}

    static IntStream activities(Result failure, Problem open) {
        if (failure instanceof Result.Refuted refuted) {
            return ints(refuted.conflict().activities());
        }
        if (failure instanceof Result.BeyondHorizon beyond) {
            return ints(beyond.activities());
        }
        return failure instanceof Result.NeverOpen closed
                ? IntStream.of(closed.activity())
                : IntStream.range(0, open.activities().count);
    }

    /** As in {@link Lags#bounds}. */
    static IntStream bounds(Result failure, Problem open) {
        if (failure instanceof Result.Refuted refuted) {
            return ints(refuted.conflict().lags());
        }
        if (failure instanceof Result.NeverOpen) {
            return IntStream.empty();
        }
        BitSet blamed = new BitSet();
        activities(failure, open).forEach(blamed::set);
        Lags lags = open.lags();
        return IntStream.of(lags.bounds())
                .filter(bound -> blamed.get(lags.tail(bound)) && blamed.get(lags.head(bound)));
    }

    static IntStream ints(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue);
    }
}
