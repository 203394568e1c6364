package org.netzplan.cli.internal.plant;

import static java.util.Objects.requireNonNull;
import static org.netzplan.cli.internal.plant.CommonColumns.FAMILY;
import static org.netzplan.cli.internal.plant.CommonColumns.TIME_UNIT;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.Step.Way;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Product;

/** Adds recipes to the request as products. An ERP's export has many that no order needs, and those stay out. */
final class ProductMaker {
    private final PlantDraft plant;
    private final Recipes products;
    private final Set<String> ids = new HashSet<>();
    private final Deque<Makeup> waiting = new ArrayDeque<>();

    ProductMaker(PlantDraft plant, Recipes products) {
        this.plant = plant;
        this.products = products;
    }

    /** The id of a product, which is added with all that goes into it. */
    String product(Makeup recipe) {
        String id = id(recipe);
        addWaiting();
        return id;
    }

    /** As {@link #product}, for the routing of one order. It has the bill of the product that it is named for. */
    String ofOrder(Makeup own, String product) {
        Makeup usual = products.find(product);
        String name = usual != null ? usual.name : product.isEmpty() ? own.name : product;
        own.lines.addAll(usual == null ? List.of() : usual.lines);
        String id = usual == null && ids.add(name) ? name : name + "@" + own.name;
        own.id = id;
        add(own, name);
        addWaiting();
        return id;
    }

    private String id(Makeup recipe) {
        if (recipe.id == null) {
            recipe.id = recipe.name;
            waiting.add(recipe);
        }
        return recipe.name;
    }

    private void addWaiting() {
        while (!waiting.isEmpty()) {
            Makeup next = waiting.remove();
            add(next, next.name);
        }
    }

    private void add(Makeup recipe, String name) {
        Product product = new Product(requireNonNull(recipe.id), new ArrayList<>(), new ArrayList<>());
        RequestPart part = plant.root.add("products", plant.request.getProducts(), product, recipe.cell.place());
        for (TableRow line : recipe.lines) {
            TableCell component = line.cell(BillTable.COMPONENT);
            Makeup made = products.find(component.text());
            BigDecimal quantity = BillTable.quantity(line);
            if (made == null) {
                consume(recipe, line, quantity);
            } else if (quantity.signum() != 0) {
                recipe.parts.add(made);
                part.add(
                                "components",
                                product.getComponents(),
                                new Component(id(made), quantity.doubleValue()),
                                line.place())
                        .from("product", component);
                if (plant.stock.names.find(component.text()) != null) {
                    component.noticeOnce("made", quote(made.name) + " is made for each order, whatever its stock");
                }
            }
        }
        for (Step step : recipe.steps) {
            addOperation(step, product, part, name);
        }
    }

    private void consume(Makeup recipe, TableRow line, BigDecimal quantity) {
        Map<String, BigDecimal> taken = new LinkedHashMap<>();
        plant.stock.take(line.cell(BillTable.COMPONENT), quantity, taken);
        if (taken.isEmpty()) {
            return;
        } else if (recipe.steps.isEmpty()) {
            Step issue = new Step(line, null, "issue");
            issue.ways.add(new Way("issue", Map.of(), 0, 0, Map.of(), line));
            recipe.steps.add(issue);
        }
        TableCell named = line.cell(BillTable.STEP);
        List<Step> steps = named.isBlank() ? recipe.steps : Step.meant(named, recipe.steps);
        if (steps.isEmpty()) {
            named.refuse(quote(recipe.name) + " has no step " + quote(named.text()) + ": "
                    + Names.advice(
                            named.text(),
                            recipe.steps.stream().map(step -> step.id).toList()));
        } else {
            taken.forEach((id, amount) -> steps.get(0).consumes.merge(id, amount, BigDecimal::add));
        }
    }

    private void addOperation(Step step, Product product, RequestPart parent, String name) {
        TableRow row = step.row;
        Way own = step.ways.get(0);
        TableCell lot = row.cell(RoutingTable.TRANSFER_LOT);
        TableCell maxWait = row.cell(RoutingTable.MAX_WAIT);
        Operation operation = new Operation(
                step.id,
                own.setup(),
                own.perUnit(),
                demands(own),
                lot.whole(0) == 0 ? null : lot.whole(0),
                wait(row, row.cell(RoutingTable.MIN_WAIT), RoundingMode.CEILING),
                maxWait.isBlank() ? null : wait(row, maxWait, RoundingMode.FLOOR),
                plant.hours.calendar(row.cell(RoutingTable.WAIT_CALENDAR)),
                row.cell(RoutingTable.PAUSABLE).isYes(true));
        operation.setConsumes(consumes(step, own));
        String family = row.cell(FAMILY).isBlank()
                ? plant.stock.family(name)
                : row.cell(FAMILY).text();
        family = plant.families.add(family.isEmpty() ? name : family);
        operation.setFamily(family.equals(product.getId()) ? null : family);
        RequestPart part = parent.add("routing", product.getRouting(), operation, row.place())
                .from("transferLot", lot)
                .from("minWait", row.cell(RoutingTable.MIN_WAIT))
                .from("maxWait", maxWait);
        WayReader.place(part, row);
        List<Alternative> others = new ArrayList<>();
        for (Way way : step.ways.subList(1, step.ways.size())) {
            // A row that names no material takes what the step's first does.
            Map<String, Double> consumes = way.consumes().isEmpty() ? null : consumes(step, way);
            Alternative other = new Alternative(way.id(), null, way.setup(), way.perUnit(), demands(way), consumes);
            WayReader.place(part.add("alternatives", others, other, way.row().place()), way.row());
        }
        operation.setAlternatives(others.isEmpty() ? null : others);
    }

    private static long wait(TableRow row, TableCell cell, RoundingMode rounding) {
        TableCell timed = cell.in(row.cell(TIME_UNIT));
        boolean byClock = row.cell(RoutingTable.WAIT_CALENDAR).isBlank();
        return (byClock ? timed.times().elapsed() : timed.times().work())
                .setScale(0, rounding)
                .longValue();
    }

    private Map<String, Integer> demands(Way way) {
        plant.centres.demand(way.demands());
        return way.demands();
    }

    private @Nullable Map<String, Double> consumes(Step step, Way way) {
        Map<String, BigDecimal> all = new LinkedHashMap<>(way.consumes());
        step.consumes.forEach((id, amount) -> all.merge(id, amount, BigDecimal::add));
        Map<String, Double> consumes = new LinkedHashMap<>();
        all.forEach((id, amount) -> {
            plant.stock.addTo(plant.request, plant.root, id);
            consumes.put(id, amount.doubleValue());
        });
        return consumes.isEmpty() ? null : consumes;
    }
}
