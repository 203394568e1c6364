package org.netzplan.planner.internal.request;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;

/** The activities of a request and then the operations of its orders, by position. */
public final class Activities {
    public final int count;
    public final long[] duration;
    /** The earliest start that release, now and pin allow. */
    public final long[] release;

    public final long[] pin;
    public final long[] deadline;
    /** A combination of {@link Calendars}, or {@link Calendars#ALWAYS}. */
    public final int[] calendar;
    /** The demands above 0 of activity i are the entries from {@code firstDemand[i]} up to {@code firstDemand[i + 1]}. */
    public final int[] firstDemand;

    public final int[] demandResource;
    public final int[] demandAmount;

    final List<Goal> goals = new ArrayList<>();
    final Map<String, Integer> index;
    private final List<Activity> source;

    /** The first {@code given} of them stand in the request; the others come from orders and are already checked. */
    Activities(List<Activity> source, int given, Site site, Errors errors, Cancellation cancellation) {
        this.source = source;
        count = source.size();
        index = new HashMap<>(2 * count);
        duration = new long[count];
        release = new long[count];
        pin = new long[count];
        deadline = new long[count];
        calendar = new int[count];
        firstDemand = new int[count + 1];
        int demands = 0;
        for (int i = 0; i < count; i++) {
            demands += source.get(i).getDemands().size();
        }
        demandResource = new int[demands];
        demandAmount = new int[demands];
        for (int i = 0; i < count; i++) {
            Activity activity = source.get(i);
            errors.at("activities", i);
            if (i < given) {
                errors.define(index, activity.getId(), i);
            } else {
                defineOperation(i, given, errors);
            }
            readTimes(i, activity, site, errors);
            readDemands(i, activity, site.resources(), errors);
            cancellation.spend(4 + activity.getDemands().size());
        }
    }

    private void defineOperation(int operation, int given, Errors errors) {
        Integer other = index.putIfAbsent(id(operation), operation);
        if (other != null) {
            errors.at(other < given ? "activities[" + other + "].id" : "orders");
            errors.add(
                    "",
                    quote(id(operation)) + " is also the id of an operation of order "
                            + quote(get(operation).getOrder()) + ": rename one");
        }
    }

    private void readTimes(int i, Activity activity, Site site, Errors errors) {
        duration[i] = errors.within("duration", activity.getDuration(), 0, Limits.TIME);
        pin[i] = site.time(activity.getFixedStart(), Clock.Use.PIN, "fixedStart", errors);
        deadline[i] = site.time(activity.getDeadline(), Clock.Use.LATEST, "deadline", errors);
        long own = site.time(activity.getRelease(), Clock.Use.EARLIEST, "release", errors);
        long floor = pin[i] == Clock.NONE ? site.now() : pin[i];
        release[i] = own == Clock.NONE ? floor : Math.max(floor, own);
        long due = site.time(activity.getDue(), Clock.Use.LATEST, "due", errors);
        long weight = errors.within("weight", activity.getWeight(), 0, Limits.TIME);
        if (due != Clock.NONE) {
            goals.add(new Goal(activity.getId(), i, i + 1, List.of(i), due, weight));
        }
    }

    private void readDemands(int i, Activity activity, Resources resources, Errors errors) {
        int end = firstDemand[i];
        for (Map.Entry<String, Integer> demand : activity.getDemands().entrySet()) {
            int amount = demand.getValue();
            int resource = resources.demanded(demand.getKey(), amount, errors);
            if (resource >= 0) {
                demandResource[end] = resource;
                demandAmount[end++] = amount;
            }
        }
        firstDemand[i + 1] = end;
        calendar[i] = resources.calendarOf(demandResource, firstDemand[i], end);
    }

    public Activity get(int activity) {
        return source.get(activity);
    }

    public String id(int activity) {
        return source.get(activity).getId();
    }

    /** The position of an id, or -1. */
    public int find(String id) {
        Integer position = index.get(id);
        return position == null ? -1 : position;
    }

    /** What an activity demands of a resource. */
    public int demand(int activity, int resource) {
        for (int entry = firstDemand[activity]; entry < firstDemand[activity + 1]; entry++) {
            if (demandResource[entry] == resource) {
                return demandAmount[entry];
            }
        }
        return 0;
    }

    /** The resources that give an activity its calendar. */
    public List<Integer> resourcesWithCalendar(int activity, Resources resources) {
        List<Integer> found = new ArrayList<>();
        for (int entry = firstDemand[activity]; entry < firstDemand[activity + 1]; entry++) {
            if (resources.calendar[demandResource[entry]] != Calendars.ALWAYS) {
                found.add(demandResource[entry]);
            }
        }
        Collections.sort(found);
        return found;
    }
}
