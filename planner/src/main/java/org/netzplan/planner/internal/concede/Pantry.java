package org.netzplan.planner.internal.concede;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Recipe;

/** All that there ever is of each material, less what admitted work takes. */
final class Pantry {
    private final BigDecimal[] left;
    private final boolean firstFit;

    /** @param firstFit as in {@link Triage#leftOut} */
    Pantry(Problem problem, boolean firstFit) {
        this.firstFit = firstFit;
        left = new BigDecimal[problem.materials().count];
        Arrays.setAll(left, material -> problem.materials().get(material).supply());
    }

    /** Takes what these activities need, each given by its ways, if it lasts for all of them. */
    boolean take(Stream<List<Recipe>> activities) {
        Map<Integer, BigDecimal> taken = new HashMap<>();
        for (Iterator<List<Recipe>> next = activities.iterator(); left.length > 0 && next.hasNext(); ) {
            List<Recipe> ways = next.next();
            List<Recipe> fitting = ways.stream()
                    .filter(way -> fits(way, taken))
                    .limit(firstFit ? 1 : ways.size())
                    .toList();
            if (fitting.isEmpty()) {
                return false;
            }
            for (Materials.Portion portion : fitting.get(0).consumes()) {
                BigDecimal least = fitting.stream()
                        .map(way -> way.consumed(portion.material()))
                        .reduce(portion.amount(), BigDecimal::min);
                taken.merge(portion.material(), least, BigDecimal::add);
            }
        }
        taken.forEach((material, amount) -> left[material] = left[material].subtract(amount));
        return true;
    }

    private boolean fits(Recipe way, Map<Integer, BigDecimal> taken) {
        return way.consumes().stream()
                .allMatch(portion -> portion.amount()
                                .add(taken.getOrDefault(portion.material(), BigDecimal.ZERO))
                                .compareTo(left[portion.material()])
                        <= 0);
    }
}
