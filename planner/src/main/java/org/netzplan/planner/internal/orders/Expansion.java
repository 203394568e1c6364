package org.netzplan.planner.internal.orders;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.ScheduleRequest;

/**
 * The activities and lags of a request, followed by those that its orders expand to.
 *
 * @param complete false if errors kept an order from being expanded
 */
public record Expansion(List<Activity> activities, List<Lag> lags, List<Goal> orders, boolean complete) {
    public static Expansion of(ScheduleRequest request, Site site, Errors errors, Cancellation cancellation) {
        Expansion given = new Expansion(
                indexable(request.getActivities()),
                indexable(request.getLags()),
                List.of(),
                request.getOrders().isEmpty());
        if (request.getOrders().isEmpty() && request.getProducts().isEmpty()) {
            return given;
        }
        int before = errors.count();
        Catalogue catalogue = new Catalogue(request.getProducts(), site, errors, cancellation);
        Explosion explosion = new Explosion(catalogue, errors, cancellation);
        boolean expandable = errors.count() == before;

        Expansion all =
                new Expansion(new ArrayList<>(given.activities), new ArrayList<>(given.lags), new ArrayList<>(), true);
        Map<String, Integer> ids = new HashMap<>();
        Size size = new Size(explosion, given.activities.size());
        int position = 0;
        for (Order order : request.getOrders()) {
            int earlier = errors.count();
            errors.at("orders", position);
            errors.define(ids, order.getId(), position);
            int product = catalogue.find(order.getProduct(), errors);
            expandable = expandable && (product < 0 || size.admits(order, product, errors));
            OrderExpander expander = new OrderExpander(order, position++, site, errors, cancellation);
            if (expandable && errors.count() == earlier) {
                expandable = expander.expand(catalogue, product, all);
            }
        }
        return errors.count() == before ? all : given;
    }

    private static <T> List<T> indexable(List<T> list) {
        return list instanceof RandomAccess ? list : new ArrayList<>(list);
    }

    /** What the orders so far expand to. */
    private static final class Size {
        private final Explosion explosion;
        private double activities;
        private double lines;
        private double demands;

        Size(Explosion explosion, int given) {
            this.explosion = explosion;
            activities = given;
        }

        boolean admits(Order order, int product, Errors errors) {
            activities += explosion.operations[product];
            lines += explosion.lines[product];
            demands += explosion.demands[product];
            return within(activities, Limits.ACTIVITIES, "activities", order, errors)
                    && within(lines, Limits.BILL_LINES, "lines of bills of materials", order, errors)
                    && within(demands, Limits.ORDER_DEMANDS, "demands", order, errors);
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
