package org.netzplan.engine.internal.shop;

import java.util.List;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Chooses the searches that suit a plant. */
public final class ShopSearches {
    private ShopSearches() {}

    /** Empty if none does. The incumbent must hold a schedule. */
    public static List<Improver> forPlant(Plant plant, Incumbent incumbent, SplittableRandom random, Budget budget) {
        MachineShop shop = incumbent.objective.hasDueDates() ? null : MachineShop.of(plant, budget);
        return shop == null ? List.of() : List.of(new TabuSearch(shop, incumbent, random, budget));
    }
}
