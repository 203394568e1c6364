package org.netzplan.planner.internal.orders;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Warning;

/**
 * The activities and lags of a request, followed by those that its orders expand to.
 *
 * @param tasks one for each activity that comes from an order. They hold its ways, which the activity lacks
 * @param orders those of which anything is left, or known to have finished
 * @param leftOut the ids of operations that are done, with no times known
 * @param complete false if errors kept an order from being expanded
 */
public record Expansion(
        List<Activity> activities,
        List<Task> tasks,
        List<Lag> lags,
        List<Goal> orders,
        Set<String> leftOut,
        List<Warning> warnings,
        boolean complete) {

    public static Expansion of(ScheduleRequest request, Site site, Errors errors, Cancellation cancellation) {
        Expansion given = of(
                indexable(request.getActivities()),
                indexable(request.getLags()),
                request.getOrders().isEmpty());
        if (request.getOrders().isEmpty() && request.getProducts().isEmpty()) {
            return given;
        }
        int before = errors.count();
        Catalogue catalogue = new Catalogue(request.getProducts(), site, errors, cancellation);
        Explosion explosion = new Explosion(catalogue, errors, cancellation);
        boolean expandable = errors.count() == before;
        Expansion all = of(new ArrayList<>(given.activities), new ArrayList<>(given.lags), true);
        Map<String, Task.Standing> started = started(request);
        Map<String, Integer> ids = new HashMap<>();
        Size size = new Size(explosion, given.activities.size());
        int position = 0;
        for (Order order : request.getOrders()) {
            int earlier = errors.count();
            errors.at("orders", position);
            errors.define(ids, order.getId(), position);
            int product = catalogue.find(order.getProduct(), errors);
            expandable = expandable && (product < 0 || size.admits(order, product, errors));
            OrderProgress progress = new OrderProgress(order, position, started, site, errors, cancellation);
            OrderExpander expander = new OrderExpander(order, position++, progress, site, errors, cancellation);
            if (expandable && errors.count() == earlier) {
                expandable = expander.expand(catalogue, product, all);
            }
        }
        return errors.count() == before ? all : given;
    }

    private static Expansion of(List<Activity> activities, List<Lag> lags, boolean complete) {
        return new Expansion(
                activities, new ArrayList<>(), lags, new ArrayList<>(), new HashSet<>(), new ArrayList<>(), complete);
    }

    private static Map<String, Task.Standing> started(ScheduleRequest request) {
        Map<String, Task.Standing> started = new HashMap<>();
        for (Actual actual : Absent.asEmpty(request.getActuals())) {
            started.put(
                    actual.getActivity(), actual.getFinish() == null ? Task.Standing.STARTED : Task.Standing.FINISHED);
        }
        return started;
    }

    /** The task of the activity at a position, or null if the request gives that itself. */
    public @Nullable Task task(int activity) {
        int operation = activity - (activities.size() - tasks.size());
        return operation < 0 ? null : tasks.get(operation);
    }

    /** Whether an id that names no activity may be that of an operation which errors kept from being expanded. */
    public boolean mayLack(String id) {
        return !complete && id.indexOf('/') >= 0;
    }

    private static <T> List<T> indexable(List<T> list) {
        return list instanceof RandomAccess ? list : new ArrayList<>(list);
    }

    /** What the orders so far expand to. */
    private static final class Size {
        private final Explosion explosion;
        private double activities;
        private double ways;
        private double lines;
        private double demands;

        Size(Explosion explosion, int given) {
            this.explosion = explosion;
            activities = given;
        }

        boolean admits(Order order, int product, Errors errors) {
            activities += explosion.operations[product];
            ways += explosion.ways[product];
            lines += explosion.lines[product];
            demands += explosion.demands[product];
            return within(activities, Limits.ACTIVITIES, "activities", order, errors)
                    && within(ways, Limits.WAYS, "ways", order, errors)
                    && within(lines, Limits.BILL_LINES, "lines of bills of materials", order, errors)
                    && within(demands, Limits.ORDER_DEMANDS, "demands and consumptions", order, errors);
        }

        private static boolean within(double count, int limit, String what, Order order, Errors errors) {
            if (count > limit) {
                errors.add(
                        "",
                        "with order " + quote(order.getId()) + " of product " + quote(order.getProduct())
                                + " the request expands to "
                                + (count < 1e15 ? Long.toString((long) count) : "more than 10^15") + " "
                                + what + ", above the limit of " + limit
                                + ": split the request, or flatten the bill of materials");
            }
            return count <= limit;
        }
    }
}
