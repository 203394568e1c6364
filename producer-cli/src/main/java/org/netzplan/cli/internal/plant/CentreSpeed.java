package org.netzplan.cli.internal.plant;

import java.math.BigDecimal;
import org.netzplan.cli.internal.folder.CellTimes;

/**
 * How a work centre changes the times of a routing.
 *
 * @param extra the time that it adds to each step
 * @param speed the units that it makes in the time of one
 */
record CentreSpeed(BigDecimal extra, BigDecimal speed) {
    static final CentreSpeed USUAL = new CentreSpeed(BigDecimal.ZERO, BigDecimal.ONE);

    CentreSpeed {
        extra = extra.stripTrailingZeros();
        speed = speed.stripTrailingZeros();
    }

    double setup(BigDecimal planned) {
        return planned.add(extra).doubleValue();
    }

    double perUnit(BigDecimal planned) {
        return planned.divide(speed, CellTimes.EXACT_ENOUGH).doubleValue();
    }
}
