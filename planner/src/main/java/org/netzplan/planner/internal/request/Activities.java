package org.netzplan.planner.internal.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Expansion;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.orders.Task;
import org.netzplan.planner.internal.site.ChangeoverTable;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;

/** Activities by position. In a whole problem they are those of the request and then the operations of its orders. */
public final class Activities {
    /** Stands in a part for all that has happened, where a lag from it binds more than a release could. */
    private static final Activity ANCHOR =
            new Activity("now", 0L, Map.of(), null, null, null, true, null, 1L, null, null);

    public final int count;
    /** The earliest start that release, now and pin allow. */
    public final long[] release;
    /** The release as it was given, or {@link Long#MIN_VALUE}. */
    public final long[] ownRelease;

    public final long[] pin;
    public final long[] deadline;

    final List<Goal> goals = new ArrayList<>();
    /** By id, the position in the whole problem. */
    final Map<String, Integer> index;

    private final List<Activity> source;
    private final List<List<Recipe>> ways;
    private final int[] listed;
    private final int[] positions;

    private Activities(List<Activity> source, Map<String, Integer> index, int[] listed) {
        this.source = source;
        this.index = index;
        this.listed = listed;
        count = listed.length;
        positions = IdOrder.inverse(listed, source.size());
        ways = new ArrayList<>(count);
        release = new long[count];
        ownRelease = new long[count];
        pin = new long[count];
        deadline = new long[count];
    }

    static Activities read(Expansion expansion, Site site, Errors errors, Cancellation cancellation) {
        List<Activity> source = expansion.activities();
        int[] inPlace = new int[source.size()];
        Arrays.setAll(inPlace, i -> i);
        Activities table = new Activities(source, new HashMap<>(2 * source.size()), inPlace);
        for (int i = 0; i < table.count; i++) {
            Activity activity = source.get(i);
            Task task = expansion.task(i);
            errors.at("activities", i);
            if (task == null) {
                errors.define(table.index, activity.getId(), i);
            } else {
                table.defineOperation(i, expansion, errors);
            }
            table.readTimes(i, activity, site, errors);
            table.ways.add(task == null ? readWays(activity, site, errors) : task.ways());
            cancellation.spend(4L * table.ways(i).size() + activity.getDemands().size());
        }
        return table;
    }

    /**
     * Some activities of a whole problem in another order, with windows that can be narrowed on their own.
     *
     * @param chosen their positions, or -1 for the anchor, which is pinned at {@code now}
     */
    public Activities part(int[] chosen, IntFunction<List<Recipe>> waysOf, long now) {
        Activities part = new Activities(source, index, chosen);
        for (int i = 0; i < chosen.length; i++) {
            int whole = chosen[i];
            part.ways.add(whole < 0 ? List.of(new Recipe(null, 0, Needs.NONE, List.of())) : waysOf.apply(whole));
            part.release[i] = whole < 0 ? now : release[whole];
            part.ownRelease[i] = whole < 0 ? Long.MIN_VALUE : ownRelease[whole];
            part.pin[i] = whole < 0 ? now : pin[whole];
            part.deadline[i] = whole < 0 ? Clock.NONE : deadline[whole];
        }
        return part;
    }

    /** Some of these, by their positions here, with windows that can be changed on their own. */
    public Activities some(int[] chosen, IntFunction<List<Recipe>> waysOf) {
        Activities some = new Activities(
                source, index, Arrays.stream(chosen).map(this::listed).toArray());
        for (int i = 0; i < chosen.length; i++) {
            some.ways.add(waysOf.apply(chosen[i]));
            some.release[i] = release[chosen[i]];
            some.ownRelease[i] = ownRelease[chosen[i]];
            some.pin[i] = pin[chosen[i]];
            some.deadline[i] = deadline[chosen[i]];
        }
        return some;
    }

    private void defineOperation(int operation, Expansion expansion, Errors errors) {
        Integer other = index.putIfAbsent(id(operation), operation);
        if (other != null) {
            errors.at(expansion.task(other) == null ? "activities[" + other + "].id" : "orders");
            errors.add(
                    "",
                    quote(id(operation)) + " is also the id of an operation of order "
                            + quote(get(operation).getOrder()) + ": rename one");
        }
    }

    private void readTimes(int i, Activity activity, Site site, Errors errors) {
        errors.within("duration", activity.getDuration(), 0, Limits.TIME);
        pin[i] = site.time(activity.getFixedStart(), Clock.Use.PIN, "fixedStart", errors);
        deadline[i] = site.time(activity.getDeadline(), Clock.Use.LATEST, "deadline", errors);
        long own = site.time(activity.getRelease(), Clock.Use.EARLIEST, "release", errors);
        ownRelease[i] = own == Clock.NONE ? Long.MIN_VALUE : own;
        release[i] = Math.max(ownRelease[i], pin[i] == Clock.NONE ? site.now() : pin[i]);
        long due = site.time(activity.getDue(), Clock.Use.LATEST, "due", errors);
        long weight = errors.within("weight", activity.getWeight(), 0, Limits.TIME);
        if (due != Clock.NONE) {
            List<Goal.End> ends = List.of(new Goal.End(i, 0, Calendars.ALWAYS));
            goals.add(new Goal(activity.getId(), List.of(i), ends, due, weight, false, i));
        }
    }

    private static List<Recipe> readWays(Activity activity, Site site, Errors errors) {
        ChangeoverTable.checkFamily(activity.getFamily(), "family", errors);
        Recipe own = new Recipe(
                null,
                activity.getDuration(),
                Needs.read(activity.getDemands(), site, errors),
                site.materials().portions(activity.getConsumes(), errors));
        return activity.getAlternatives() == null
                ? List.of(own)
                : site.ways(own, activity.getAlternatives(), other -> readWay(other, own, site, errors), errors);
    }

    private static Recipe readWay(Alternative other, Recipe own, Site site, Errors errors) {
        if (other.getSetup() != null || other.getPerUnit() != null) {
            errors.add(
                    other.getSetup() != null ? "setup" : "perUnit",
                    "only an operation of a routing has this: give a duration");
        }
        return new Recipe(
                other.getId(),
                other.getDuration() == null
                        ? own.duration()
                        : errors.within("duration", other.getDuration(), 0, Limits.TIME),
                other.getDemands() == null ? own.needs() : Needs.read(other.getDemands(), site, errors),
                other.getConsumes() == null ? own.consumes() : site.materials().portions(other.getConsumes(), errors));
    }

    /** For its labels, and whether it is pausable. Its work is in {@link #ways}, and its window in the arrays. */
    public Activity get(int activity) {
        return listed[activity] < 0 ? ANCHOR : source.get(listed[activity]);
    }

    public String id(int activity) {
        return get(activity).getId();
    }

    /** Its own way, and then its alternatives. */
    public List<Recipe> ways(int activity) {
        return ways.get(activity);
    }

    /** The way with the id of an alternative, or with an empty one its own; that too after an error. */
    int way(int activity, String id, String field, Errors errors) {
        int way = Recipe.find(ways(activity), id.isEmpty() ? null : id);
        if (way < 0) {
            List<String> known = ways(activity).stream()
                    .skip(1)
                    .map(other -> requireNonNull(other.id()))
                    .toList();
            errors.unknown(field, id, "alternative of " + quote(id(activity)) + ",", known);
        }
        return Math.max(0, way);
    }

    /** The duration of its quickest way. */
    public long leastDuration(int activity) {
        long least = Long.MAX_VALUE;
        for (Recipe way : ways(activity)) {
            least = Math.min(least, way.duration());
        }
        return least;
    }

    /** May be {@link ChangeoverTable#NO_FAMILY}. */
    public String family(int activity) {
        Activity given = get(activity);
        return given.getFamily() != null
                ? given.getFamily()
                : requireNonNullElse(given.getProduct(), ChangeoverTable.NO_FAMILY);
    }

    /** Its position in the whole problem, which is its place in the event; -1 for the anchor. */
    public int listed(int activity) {
        return listed[activity];
    }

    /** The position here of an activity of the whole problem, or -1. */
    public int position(int whole) {
        return positions[whole];
    }

    /** The position of an id, or -1. */
    public int find(String id) {
        Integer whole = index.get(id);
        return whole == null ? -1 : positions[whole];
    }
}
