package org.netzplan.planner.internal.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.PreviousActivity;

/**
 * The plan before, by the positions of its activities in the whole problem. The plant may have changed since, so an
 * activity, an alternative or a resource that is gone is no error.
 */
public final class PreviousPlan {
    public static final PreviousPlan NONE = new PreviousPlan(0);

    /**
     * Where an activity was.
     *
     * @param way -1 if its alternative is gone
     * @param machines the amounts above 0 by the id of the resource; empty if they are not known
     */
    public record Place(long start, int way, Map<String, Integer> machines) {}

    private final @Nullable Place[] places;
    private long lastStart = Long.MIN_VALUE;

    private PreviousPlan(int activities) {
        places = new Place[activities];
    }

    static PreviousPlan read(CheckedRequest checked, Activities activities, Cancellation cancellation) {
        List<PreviousActivity> given = checked.request().getPrevious();
        if (given == null) {
            return NONE;
        }
        Errors errors = checked.errors();
        PreviousPlan plan = new PreviousPlan(activities.count);
        Map<String, Integer> ids = new HashMap<>(2 * given.size());
        int position = 0;
        for (PreviousActivity entry : given) {
            errors.at("previous", position);
            errors.define(ids, entry.getId(), position++);
            long start = checked.site().clock().time(entry.getStart(), Clock.Use.FACT, "start", errors);
            Map<String, Integer> machines = machines(entry, checked.site(), errors);
            int activity = activities.find(entry.getId());
            if (activity >= 0) {
                String alternative = "".equals(entry.getAlternative()) ? null : entry.getAlternative();
                plan.places[activity] = new Place(start, Recipe.find(activities.ways(activity), alternative), machines);
                plan.lastStart = Math.max(plan.lastStart, start);
            }
            cancellation.spend(4 + machines.size());
        }
        return plan;
    }

    /** Demands that name a pool do not tell which member it was. */
    private static Map<String, Integer> machines(PreviousActivity entry, Site site, Errors errors) {
        Map<String, Integer> machines = new HashMap<>();
        boolean known = true;
        for (Map.Entry<String, Integer> demand :
                Absent.asEmpty(entry.getDemands()).entrySet()) {
            if (demand.getValue() < 0) {
                errors.within(
                        "demands." + SafeText.shorten(demand.getKey(), 80), demand.getValue(), 0, Integer.MAX_VALUE);
            } else if (demand.getValue() > 0) {
                machines.put(demand.getKey(), demand.getValue());
                known &= site.pools().find(demand.getKey()) < 0;
            }
        }
        return known ? machines : Map.of();
    }

    /** Whether the request has one, even an empty one. */
    public boolean isGiven() {
        return this != NONE;
    }

    /** Null for an activity that was not in it, and for -1. */
    public @Nullable Place of(int activity) {
        return activity < 0 || activity >= places.length ? null : places[activity];
    }

    /** {@link Long#MIN_VALUE} if it has none of the activities. */
    public long lastStart() {
        return lastStart;
    }
}
