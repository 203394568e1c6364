package org.netzplan.planner.internal.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Product;

/** The products of a request, checked, with their fractions as decimals. */
final class Catalogue {
    /** Drops the digits that only come from binary fractions, downwards so that they never round a duration up. */
    private static final MathContext MEANT_DIGITS = new MathContext(15, RoundingMode.DOWN);

    private static final double SMALLEST_FRACTION = 1e-12;

    /** A line of a routing. The calendar is a combination of {@link Calendars}. */
    record Step(Operation source, BigDecimal setup, BigDecimal perUnit, int calendar) {
        /** The working time until so many units are made. */
        BigDecimal workFor(BigDecimal units) {
            return setup.add(perUnit.multiply(units));
        }

        boolean pauses() {
            return calendar != Calendars.ALWAYS && source.getPausable();
        }
    }

    /** A line of a bill of materials. */
    record Line(int product, BigDecimal quantity) {}

    /** A product. */
    record Item(String id, List<Line> bill, List<Step> routing) {}

    final List<Item> items = new ArrayList<>();
    private final Map<String, Integer> index = new HashMap<>();

    Catalogue(List<Product> products, Site site, Errors errors, Cancellation cancellation) {
        for (int i = 0; i < products.size(); i++) {
            errors.at("products", i);
            errors.define(index, products.get(i).getId(), i);
            cancellation.spend(1);
        }
        for (Product product : products) {
            String path = "products[" + items.size() + "]";
            items.add(new Item(
                    product.getId(),
                    bill(product.getComponents(), path + ".components", errors, cancellation),
                    routing(product.getRouting(), path + ".routing", site, errors, cancellation)));
            cancellation.spend(1);
        }
    }

    /** The position of a product, or -1 after an error. */
    int find(String id, Errors errors) {
        Integer product = index.get(id);
        if (product == null) {
            errors.unknown("product", id, "product", index.keySet());
            return -1;
        }
        return product;
    }

    private List<Line> bill(List<Component> components, String path, Errors errors, Cancellation cancellation) {
        List<Line> bill = new ArrayList<>();
        for (Component component : components) {
            errors.at(path, bill.size());
            if (component.getQuantity() == 0) {
                errors.add("quantity", "0 is too small: use more, or leave the component out");
            }
            bill.add(new Line(
                    find(component.getProduct(), errors), decimal(component.getQuantity(), "quantity", errors)));
            cancellation.spend(1);
        }
        return bill;
    }

    private static List<Step> routing(
            List<Operation> operations, String path, Site site, Errors errors, Cancellation cancellation) {
        Map<String, Integer> ids = new HashMap<>();
        List<Step> routing = new ArrayList<>();
        for (Operation operation : operations) {
            errors.at(path, routing.size());
            errors.define(ids, operation.getId(), routing.size());
            if (operation.getTransferLot() != null) {
                errors.within("transferLot", operation.getTransferLot(), 1, Limits.TIME);
            }
            long minWait = errors.within("minWait", operation.getMinWait(), 0, Limits.TIME);
            if (operation.getMaxWait() != null) {
                errors.within("maxWait", operation.getMaxWait(), minWait, Limits.TIME);
            }
            site.calendars().named(operation.getWaitCalendar(), "waitCalendar", errors);
            routing.add(new Step(
                    operation,
                    decimal(operation.getSetup(), "setup", errors),
                    decimal(operation.getPerUnit(), "perUnit", errors),
                    site.resources().calendarOf(operation.getDemands(), errors)));
            cancellation.spend(1 + operation.getDemands().size());
        }
        return routing;
    }

    private static BigDecimal decimal(double value, String field, Errors errors) {
        if (value == 0 || (value >= SMALLEST_FRACTION && value <= (double) Limits.TIME)) {
            return BigDecimal.valueOf(value).round(MEANT_DIGITS);
        }
        String shown = value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : Double.toString(value);
        errors.add(field, shown + " is out of range: use a number from 1e-12 to 1e12");
        return BigDecimal.ONE;
    }
}
