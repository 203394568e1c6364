package org.netzplan.cli.internal.plant;

import static java.util.Objects.requireNonNull;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.plant.OrderTable.Entered;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.planner.internal.api.terms.Limits;

/** Finds the operation of an order that a row means. */
final class StepFinder {
    /** A step in one batch of an order, which is named for its product as in {@code shaft} or {@code shaft#2}. */
    record Found(String order, String batch, Step step) {
        String id() {
            return order + "/" + batch + "/" + step.id;
        }
    }

    private StepFinder() {}

    /** The step is named alone, after its product as in {@code shaft/turn}, or by its whole id. Null after an error. */
    static @Nullable Found find(Entered order, TableCell product, TableCell step) {
        List<Found> all = steps(order);
        List<Found> found = all.stream()
                .filter(each -> step.text().equalsIgnoreCase(each.id())
                        || step.text().equalsIgnoreCase(each.batch() + "/" + each.step().id))
                .toList();
        if (found.isEmpty()) {
            List<Step> meant = Step.meant(step, all.stream().map(Found::step).toList());
            found = all.stream().filter(each -> meant.contains(each.step())).toList();
            // An ERP names the product of the order, also for a step of a component.
            List<Found> ofProduct = found.stream()
                    .filter(each -> each.batch().equalsIgnoreCase(product.text()))
                    .toList();
            found = ofProduct.isEmpty() ? found : ofProduct;
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> names = (found.isEmpty() ? all : found)
                .stream().map(each -> each.batch() + "/" + each.step().id).toList();
        step.refuse(quote(order.order().getId()) + " has " + (found.isEmpty() ? "no step " : "several steps ")
                + quote(step.text()) + ": write one of " + Names.some(names));
        return null;
    }

    /** Depth first through the components, as the planner numbers the batches. */
    private static List<Found> steps(Entered order) {
        List<Found> steps = new ArrayList<>();
        Map<Makeup, Integer> counts = new HashMap<>();
        Deque<Makeup> open = new ArrayDeque<>(List.of(order.recipe()));
        // The limit ends the walk through a bill that contains itself, which the planner reports.
        for (int batches = 0; !open.isEmpty() && batches < Limits.ACTIVITIES; batches++) {
            Makeup recipe = open.pop();
            int count = counts.merge(recipe, 1, Integer::sum);
            String batch = requireNonNull(recipe.id) + (count == 1 ? "" : "#" + count);
            recipe.steps.forEach(step -> steps.add(new Found(order.order().getId(), batch, step)));
            for (int i = recipe.parts.size() - 1; i >= 0; i--) {
                open.push(recipe.parts.get(i));
            }
        }
        return steps;
    }
}
