package org.netzplan.engine.internal.relax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.support.Budget;

/** What each lag demands whatever is chosen, when every activity has its shortest duration and its widest hours. */
final class WeakestLags {
    /** A lag that says nothing keeps its arc, since that ties a cycle structure together. */
    private static final long IDLE = -10_000_000_000_000_000L;

    private final Leeway[] leeways;

    private WeakestLags(Leeway[] leeways) {
        this.leeways = leeways;
    }

    static List<Lag> of(List<Lag> lags, Leeway[] leeways, Budget budget) {
        WeakestLags weakest = new WeakestLags(leeways);
        Map<List<Integer>, List<Lag>> conditional = new HashMap<>();
        for (Lag lag : lags) {
            if (lag.isConditional()) {
                conditional
                        .computeIfAbsent(List.of(lag.from(), lag.to()), ends -> new ArrayList<>())
                        .add(lag);
            }
        }
        List<Lag> relaxed = new ArrayList<>(lags.size());
        for (Lag lag : lags) {
            if (lag.isConditional()) {
                // The first of the lags between two activities speaks for them all.
                List<Lag> group = conditional.remove(List.of(lag.from(), lag.to()));
                relaxed.add(group == null ? idle(lag) : weakest.overAllWays(group, budget));
            } else {
                relaxed.add(leeways[lag.to()].certain() ? lag : weakest.intoStart(lag));
            }
            budget.spend(40);
        }
        return relaxed;
    }

    /** A later moment of the head may come as late as its longest way allows, and with pauses at any time. */
    private Lag intoStart(Lag lag) {
        Leeway head = leeways[lag.to()];
        long work = Math.min(lag.toMoment().work(), head.longest());
        return work > 0 && head.mayPause()
                ? idle(lag)
                : new Lag(lag.from(), lag.fromMoment(), lag.to(), Moment.START, lag.minimum() - work, lag.calendar());
    }

    private Lag overAllWays(List<Lag> group, Budget budget) {
        Lag first = group.get(0);
        long work = Long.MAX_VALUE;
        long minimum = Long.MAX_VALUE;
        for (int fromWay : leeways[first.from()].ways()) {
            for (int toWay : leeways[first.to()].ways()) {
                Lag strongest = idle(first);
                for (Lag lag : group) {
                    if (lag.holdsFor(fromWay, toWay) && lag.calendar() == first.calendar()) {
                        Lag candidate = intoStart(lag);
                        strongest = length(candidate) > length(strongest) ? candidate : strongest;
                    }
                }
                work = Math.min(work, strongest.fromMoment().work());
                minimum = Math.min(minimum, strongest.minimum());
                budget.spend(20 + 3L * group.size());
            }
        }
        return minimum == IDLE
                ? idle(first)
                : new Lag(first.from(), Moment.completing(work), first.to(), Moment.START, minimum, first.calendar());
    }

    private long length(Lag lag) {
        return lag.minimum() + Math.min(lag.fromMoment().work(), leeways[lag.from()].shortest());
    }

    private static Lag idle(Lag lag) {
        return new Lag(lag.from(), Moment.START, lag.to(), Moment.START, IDLE, null);
    }
}
