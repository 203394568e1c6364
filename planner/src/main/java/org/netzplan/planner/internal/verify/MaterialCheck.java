package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.netzplan.planner.internal.request.MaterialUnits;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Decimals;

/** Follows the level of each material through the starts, in the order of time. Work that has started takes no more. */
final class MaterialCheck {
    private MaterialCheck() {}

    static void run(Problem problem, Placement placement, List<String> violations, Cancellation cancellation) {
        Materials materials = problem.materials();
        if (materials.count == 0) {
            return;
        }
        MaterialUnits units = problem.units();
        long[] level = new long[materials.count];
        Arrays.setAll(
                level,
                material -> units.supplied(material, materials.get(material).stock()));
        int[] delivered = new int[materials.count];
        BitSet ranOut = new BitSet();
        long[] starts = new long[placement.start.length];
        Arrays.setAll(starts, i -> placement.placed[i] ? placement.start[i] : 0);
        for (int i : Chronology.of(starts, cancellation)) {
            if (!placement.placed[i] || problem.facts().of(i) != null) {
                continue;
            }
            for (Materials.Portion portion : placement.entries.recipe(i).consumes()) {
                int material = portion.material();
                List<Materials.Delivery> deliveries = materials.get(material).deliveries();
                while (delivered[material] < deliveries.size()
                        && deliveries.get(delivered[material]).at() <= starts[i]) {
                    level[material] += units.supplied(
                            material, deliveries.get(delivered[material]++).amount());
                }
                level[material] -= units.taken(portion);
                if (level[material] < 0 && !ranOut.get(material)) {
                    ranOut.set(material);
                    violations.add("material " + quote(materials.id(material)) + " falls to "
                            + Decimals.show(units.amount(material, level[material])) + " when "
                            + quote(problem.activities().id(i)) + " starts at "
                            + problem.clock().show(starts[i]));
                }
                cancellation.spend(1);
            }
        }
    }
}
