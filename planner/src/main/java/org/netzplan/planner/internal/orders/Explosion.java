package org.netzplan.planner.internal.orders;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.List;
import java.util.StringJoiner;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;

/**
 * How much each product expands to, counted without expanding it: one depth-first walk over the bills of materials,
 * which also finds their cycles. Counts are doubles, because they can grow exponentially with the depth.
 */
final class Explosion {
    private static final int NAMED_IN_A_CYCLE = 10;

    final double[] operations;
    final double[] ways;
    final double[] lines;
    final double[] demands;

    private final List<Catalogue.Item> items;
    private final int[] path;
    /** One more than a product's position on the path, 0 before it is met and -1 when it is counted. */
    private final int[] depthOf;

    private final int[] nextLine;

    Explosion(Catalogue catalogue, Errors errors, Cancellation cancellation) {
        items = catalogue.items;
        operations = new double[items.size()];
        ways = new double[items.size()];
        lines = new double[items.size()];
        demands = new double[items.size()];
        path = new int[items.size()];
        depthOf = new int[items.size()];
        nextLine = new int[items.size()];
        for (int product = 0; product < items.size(); product++) {
            if (depthOf[product] == 0) {
                walk(product, errors, cancellation);
            }
        }
    }

    private void walk(int root, Errors errors, Cancellation cancellation) {
        int depth = 1;
        path[0] = root;
        depthOf[root] = depth;
        while (depth > 0) {
            int product = path[depth - 1];
            List<Catalogue.Line> bill = items.get(product).bill();
            if (nextLine[product] == bill.size()) {
                count(product);
                depthOf[product] = -1;
                depth--;
                continue;
            }
            int component = bill.get(nextLine[product]++).product();
            if (component >= 0 && depthOf[component] == 0) {
                path[depth++] = component;
                depthOf[component] = depth;
            } else if (component >= 0 && depthOf[component] > 0) {
                errors.at("products[" + product + "].components", nextLine[product] - 1);
                errors.add(
                        "product",
                        "the bill of materials is cyclic, " + cycle(depthOf[component] - 1, depth)
                                + ": remove one of these components");
            }
            cancellation.spend(1);
        }
    }

    private void count(int product) {
        for (Catalogue.Step step : items.get(product).routing()) {
            operations[product]++;
            for (Catalogue.Rate rate : step.ways()) {
                ways[product]++;
                demands[product] +=
                        rate.needs().demands.size() + rate.consumes().size();
            }
        }
        for (Catalogue.Line line : items.get(product).bill()) {
            if (line.product() >= 0 && depthOf[line.product()] < 0) {
                operations[product] += operations[line.product()];
                ways[product] += ways[line.product()];
                lines[product] += 1 + lines[line.product()];
                demands[product] += demands[line.product()];
            }
        }
    }

    private String cycle(int begin, int end) {
        StringJoiner names = new StringJoiner(" needs ");
        for (int i = begin; i < Math.min(end, begin + NAMED_IN_A_CYCLE); i++) {
            names.add(quote(items.get(path[i]).id()));
        }
        if (end - begin > NAMED_IN_A_CYCLE) {
            names.add((end - begin - NAMED_IN_A_CYCLE) + " more, the last of which");
        }
        return names.add(quote(items.get(path[begin]).id())).toString();
    }
}
