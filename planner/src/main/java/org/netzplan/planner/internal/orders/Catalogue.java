package org.netzplan.planner.internal.orders;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.ChangeoverTable;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Decimals;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Product;

/** The products of a request, checked, with their fractions as decimals. */
final class Catalogue {
    /** One way to do an operation. What it consumes is for each unit. */
    record Rate(
            @Nullable String id, BigDecimal setup, BigDecimal perUnit, Needs needs, List<Materials.Portion> consumes) {
        /** The working time until so many units are made. */
        BigDecimal workFor(BigDecimal units) {
            return setup.add(perUnit.multiply(units));
        }

        boolean hasPaceOf(Rate other) {
            return setup.compareTo(other.setup) == 0
                    && perUnit.compareTo(other.perUnit) == 0
                    && needs.hours == other.needs.hours;
        }
    }

    /** A line of a routing. The calendar of its waits is a combination of {@link Calendars}. */
    record Step(Operation source, List<Rate> ways, int waitCalendar) {}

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
                    find(component.getProduct(), errors), Decimals.read(component.getQuantity(), "quantity", errors)));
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
            int waitCalendar = site.calendars().named(operation.getWaitCalendar(), "waitCalendar", errors);
            ChangeoverTable.checkFamily(operation.getFamily(), "family", errors);
            Rate own = new Rate(
                    null,
                    Decimals.read(operation.getSetup(), "setup", errors),
                    Decimals.read(operation.getPerUnit(), "perUnit", errors),
                    Needs.read(operation.getDemands(), site, errors),
                    site.materials().portions(operation.getConsumes(), errors));
            List<Rate> ways =
                    site.ways(own, operation.getAlternatives(), other -> rate(other, own, site, errors), errors);
            routing.add(new Step(operation, ways, waitCalendar));
            cancellation.spend(ways.size() + operation.getDemands().size());
        }
        return routing;
    }

    private static Rate rate(Alternative other, Rate own, Site site, Errors errors) {
        if (other.getDuration() != null) {
            errors.add("duration", "an operation has no duration: give setup and perUnit");
        }
        return new Rate(
                other.getId(),
                other.getSetup() == null ? own.setup() : Decimals.read(other.getSetup(), "setup", errors),
                other.getPerUnit() == null ? own.perUnit() : Decimals.read(other.getPerUnit(), "perUnit", errors),
                other.getDemands() == null ? own.needs() : Needs.read(other.getDemands(), site, errors),
                other.getConsumes() == null ? own.consumes() : site.materials().portions(other.getConsumes(), errors));
    }
}
