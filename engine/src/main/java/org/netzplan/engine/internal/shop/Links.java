package org.netzplan.engine.internal.shop;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.plant.Plant;

/** A plant's lags by activity, with the usual one, from the step before, set apart so that it costs an addition. */
final class Links {
    /** An activity that must finish {@link #gap} before this one starts, and so starts before it; or {@code size}. */
    final int[] previous;

    final long[] gap;
    final Lag[][] othersInto;
    /** The lags from each activity whose head may start before it. */
    final Lag[][] reversible;

    final int[][] tails;
    final int[][] heads;
    /** The activities that may finish last. */
    final int[] ends;

    Links(Plant plant) {
        previous = new int[plant.size];
        gap = new long[plant.size];
        othersInto = new Lag[plant.size][];
        reversible = new Lag[plant.size][];
        tails = new int[plant.size][];
        heads = new int[plant.size][];
        for (int activity = 0; activity < plant.size; activity++) {
            Lag[] into = plant.lagsInto[activity];
            Lag usual = Stream.of(into)
                    .filter(lag -> isStrict(plant, lag))
                    .findFirst()
                    .orElse(null);
            previous[activity] = usual == null ? plant.size : usual.from();
            gap[activity] = usual == null ? 0 : usual.minimum();
            othersInto[activity] =
                    Stream.of(into).filter(lag -> !lag.equals(usual)).toArray(Lag[]::new);
            Lag[] from = plant.lagsFrom[activity];
            reversible[activity] =
                    Stream.of(from).filter(lag -> !isStrict(plant, lag)).toArray(Lag[]::new);
            tails[activity] = Stream.of(into).mapToInt(Lag::from).toArray();
            heads[activity] = Stream.of(from).mapToInt(Lag::to).toArray();
        }
        ends = IntStream.range(0, plant.size)
                .filter(activity -> reversible[activity].length == heads[activity].length)
                .toArray();
    }

    private static boolean isStrict(Plant plant, Lag lag) {
        Activity tail = plant.activities[lag.from()];
        boolean strict = Precedences.isFinishToStart(lag) && lag.minimum() >= 0;
        for (int way = 0; strict && way < tail.ways(); way++) {
            strict = tail.way(way).duration() + lag.minimum() > 0;
        }
        return strict;
    }
}
