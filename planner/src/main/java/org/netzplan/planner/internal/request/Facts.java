package org.netzplan.planner.internal.request;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.orders.Expansion;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.Actual;

/** The actuals of a request, checked, by the positions of their activities in the whole problem. */
public final class Facts {
    public static final Facts NONE = new Facts(List.of(), 0, Map.of());

    private final List<Fact> all;
    private final @Nullable Fact[] ofActivity;
    private final Map<Integer, Fact> lastOnResource;

    private Facts(List<Fact> all, int activities, Map<Integer, Fact> lastOnResource) {
        this.all = all;
        this.ofActivity = new Fact[activities];
        this.lastOnResource = lastOnResource;
        all.forEach(fact -> ofActivity[fact.activity()] = fact);
    }

    static Facts read(CheckedRequest checked, Expansion expansion, Activities activities, Cancellation cancellation) {
        List<Actual> actuals = Absent.asEmpty(checked.request().getActuals());
        if (actuals.isEmpty()) {
            return NONE;
        }
        List<Fact> facts = new ActualReader(checked, expansion, activities).read(actuals, cancellation);
        Comparator<Fact> later = Comparator.comparing(Fact::running)
                .thenComparingLong(Fact::start)
                .thenComparingLong(Fact::finish);
        Map<Integer, Fact> last = new HashMap<>();
        for (Fact fact : facts) {
            if (activities.ways(fact.activity()).get(fact.way()).duration() > 0) {
                for (int resource : fact.held().resources) {
                    last.merge(resource, fact, (one, other) -> later.compare(one, other) > 0 ? one : other);
                }
            }
        }
        return new Facts(facts, activities.count, last);
    }

    /** In the order of the ids of their activities. */
    public List<Fact> all() {
        return all;
    }

    public @Nullable Fact of(int activity) {
        return all.isEmpty() ? null : ofActivity[activity];
    }

    /** Whether an activity is running or has finished, so that nothing about it is left to plan. */
    public boolean settles(int activity) {
        Fact fact = of(activity);
        return fact != null && !fact.stopped();
    }

    /** The one that tells a machine's present family: what runs on it, or else what started on it last. */
    public @Nullable Fact lastOn(int resource) {
        return lastOnResource.get(resource);
    }
}
