package org.netzplan.planner.internal.concede;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Lag;

/** Parts of an open problem, each a problem of its own. If one has no schedule, neither has the whole. */
final class Extracts {
    private Extracts() {}

    /** No more than the proof rests on. */
    static Problem of(Problem open, Conflict conflict) {
        int[] members = Blame.ints(conflict.activities()).distinct().sorted().toArray();
        Set<Integer> materials = Set.copyOf(conflict.materials());
        Activities activities = open.activities().some(members, i -> open.activities().ways(i).stream()
                .map(way -> new Recipe(
                        way.id(),
                        way.duration(),
                        way.needs(),
                        way.consumes().stream()
                                .filter(portion -> materials.contains(portion.material()))
                                .toList()))
                .toList());
        Set<Integer> bounded = Set.copyOf(conflict.bounded());
        for (int i = 0; i < members.length; i++) {
            if (!bounded.contains(members[i])) {
                activities.pin[i] = Clock.NONE;
                activities.deadline[i] = Clock.NONE;
            }
        }
        Problem part = Variants.of(open, activities, lags(open, members, Blame.ints(conflict.lags())));
        return Variants.at(
                part, open.resources().limitedOnlyAt(Set.copyOf(conflict.resources())::contains), open.materials());
    }

    /** These activities with all that they need, and the lags between them. */
    static Problem of(Problem open, IntPredicate kept) {
        int[] members = IntStream.range(0, open.activities().count).filter(kept).toArray();
        Lags lags = open.lags();
        IntStream between =
                IntStream.of(lags.bounds()).filter(bound -> kept.test(lags.tail(bound)) && kept.test(lags.head(bound)));
        return Variants.of(
                open, open.activities().some(members, open.activities()::ways), lags(open, members, between));
    }

    /** These activities, and all that lags lead from to them. */
    static BitSet withPredecessors(Problem open, List<Integer> activities, Cancellation cancellation) {
        Lags lags = open.lags();
        Map<Integer, List<Integer>> into =
                IntStream.of(lags.bounds()).boxed().collect(Collectors.groupingBy(lags::head));
        cancellation.spend(lags.count);
        BitSet reached = new BitSet();
        Deque<Integer> unseen = new ArrayDeque<>(activities);
        while (!unseen.isEmpty()) {
            int next = unseen.pop();
            if (!reached.get(next)) {
                reached.set(next);
                into.getOrDefault(next, List.of()).forEach(bound -> unseen.push(lags.tail(bound)));
            }
        }
        return reached;
    }

    private static Lags lags(Problem open, int[] members, IntStream bounds) {
        Lags lags = open.lags();
        int[] positions = IdOrder.inverse(members, open.activities().count);
        return Lags.of(bounds.mapToObj(bound -> {
                    int i = bound / 2;
                    Lag lag = lags.get(i);
                    if (lag.getMin() != null && lag.getMax() != null) {
                        lag = Variants.widened(lag, bound % 2 == 1, Give.ANY);
                    }
                    return lags.row(i, lag, positions[lags.from[i]], positions[lags.to[i]]);
                })
                .toList());
    }
}
