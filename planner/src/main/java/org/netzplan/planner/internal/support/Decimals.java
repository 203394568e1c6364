package org.netzplan.planner.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.netzplan.planner.internal.api.terms.Limits;

/** Reads fractions as the decimals that their sender meant. */
public final class Decimals {
    /** Drops the digits that only come from binary fractions, downwards so that they never round a duration up. */
    private static final MathContext MEANT_DIGITS = new MathContext(15, RoundingMode.DOWN);

    private static final double SMALLEST_FRACTION = 1e-12;

    private Decimals() {}

    /** 0 or more; 1 after an error. */
    public static BigDecimal read(double value, String field, Errors errors) {
        if (value == 0 || (value >= SMALLEST_FRACTION && value <= (double) Limits.TIME)) {
            return BigDecimal.valueOf(value).round(MEANT_DIGITS);
        }
        String shown = value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : Double.toString(value);
        errors.add(field, shown + " is out of range: use a number from 1e-12 to 1e12");
        return BigDecimal.ONE;
    }

    public static String show(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
