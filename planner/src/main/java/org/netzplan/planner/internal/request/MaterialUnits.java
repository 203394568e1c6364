package org.netzplan.planner.internal.request;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Recipe;

/**
 * Counts each material in whole units of its smallest decimal place. That is exact unless all its amounts together
 * have more than 18 digits; then the places beyond those are rounded in favour of having enough.
 */
public final class MaterialUnits {
    private static final int DIGITS = 18;

    private final int[] places;

    MaterialUnits(Materials materials, Activities activities) {
        places = new int[materials.count];
        if (materials.count == 0) {
            return;
        }
        BigDecimal[] totals = new BigDecimal[materials.count];
        for (int material = 0; material < materials.count; material++) {
            totals[material] = materials.get(material).supply();
        }
        for (int i = 0; i < activities.count; i++) {
            for (Recipe way : activities.ways(i)) {
                for (Materials.Portion portion : way.consumes()) {
                    totals[portion.material()] = totals[portion.material()].add(portion.amount());
                }
            }
        }
        // A sum has as many places as the finest of its terms.
        Arrays.setAll(places, i -> Math.min(totals[i].scale(), DIGITS - (totals[i].precision() - totals[i].scale())));
    }

    public long taken(Materials.Portion portion) {
        return units(portion.material(), portion.amount(), RoundingMode.FLOOR);
    }

    public long supplied(int material, BigDecimal amount) {
        return units(material, amount, RoundingMode.CEILING);
    }

    /** So many units as the request counts them. */
    public BigDecimal amount(int material, long units) {
        return BigDecimal.valueOf(units, places[material]);
    }

    private long units(int material, BigDecimal amount, RoundingMode rounding) {
        return amount.setScale(places[material], rounding).unscaledValue().longValueExact();
    }
}
