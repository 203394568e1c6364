package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;

/** Reads the best plan, which the searches of a classic project keep without its modes. */
final class Plans {
    private Plans() {}

    static Plan of(Incumbent incumbent, Plant plant) {
        return plant.project.isClassic() ? plant.onlyPlan(incumbent.starts()) : incumbent.plan();
    }
}
