package org.netzplan.planner.internal.concede;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.schemas.ConcessionKind;

/**
 * A schedule of the open problem, and what it needs.
 *
 * @param moves none is 0, and that of a pin may be negative
 */
record Deal(Result.Found found, Map<Hurdle, Long> moves) {
    private static final Comparator<Deal> BY_COST = Comparator.comparingDouble((Deal deal) -> deal.total(true))
            .thenComparingDouble(deal -> deal.total(false))
            .thenComparingInt(deal -> deal.moves.size());

    /** Maximal lags count first, then how far deadlines and pins move in all, then how many move. */
    Deal orBetter(@Nullable Deal other) {
        return other != null && BY_COST.compare(other, this) < 0 ? other : this;
    }

    long distance(Hurdle hurdle) {
        return Math.abs(moves.getOrDefault(hurdle, 0L));
    }

    /** The lags, or else the deadlines and pins; the shortest moves first, which are the likeliest to be needless. */
    List<Hurdle> moved(boolean lags) {
        return moves.keySet().stream()
                .filter(hurdle -> hurdle.is(ConcessionKind.MAX_LAG) == lags)
                .sorted(Comparator.comparingLong(this::distance))
                .toList();
    }

    Latitude latitude() {
        return Latitude.upTo(moves);
    }

    private double total(boolean lags) {
        return moved(lags).stream().mapToDouble(this::distance).sum();
    }
}
