package org.netzplan.planner.internal.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The transfer lots between two operations, numbered from 0. A lot is ready when the giver has made its last part. It
 * is needed when the taker, after its setup, begins the first unit for which the earlier lots are not enough. Both are
 * measured in the operation's own working time, with fractions.
 */
final class Lots {
    private final Catalogue.Rate giver;
    private final Catalogue.Rate taker;
    private final long quantity;
    private final BigDecimal ratio;
    private final long size;

    /** Each unit of the taker uses {@code ratio} parts. */
    Lots(Catalogue.Rate giver, long quantity, Catalogue.Rate taker, BigDecimal ratio, long size) {
        this.giver = giver;
        this.taker = taker;
        this.quantity = quantity;
        this.ratio = ratio;
        // An operation without a time per unit makes all its parts at once.
        this.size = giver.perUnit().signum() == 0 ? quantity : size;
    }

    long count() {
        return (quantity + size - 1) / size;
    }

    BigDecimal ready(long lot) {
        return giver.workFor(BigDecimal.valueOf(Math.min(quantity, (lot + 1) * size)));
    }

    BigDecimal needed(long lot) {
        return taker.workFor(floor(BigDecimal.valueOf(lot * size), ratio));
    }

    /** The greatest {@code ready - needed} of any lot, rounded up: the least head start that the giver must have. */
    long greatestLead() {
        return lead(BigDecimal.ONE);
    }

    /** The least {@code ready - needed} of any lot, rounded up. */
    long leastLead() {
        return lead(BigDecimal.ONE.negate());
    }

    private long lead(BigDecimal sign) {
        long last = count() - 1;
        BigDecimal best = ready(last).subtract(needed(last)).multiply(sign);
        if (last > 0) {
            BigDecimal parts = BigDecimal.valueOf(size);
            BigDecimal gain = peak(
                    BigDecimal.valueOf(last - 1),
                    giver.perUnit().multiply(parts).multiply(sign),
                    taker.perUnit().negate().multiply(sign),
                    parts.movePointRight(Math.max(0, ratio.scale())),
                    BigDecimal.ZERO,
                    ratio.movePointRight(Math.max(0, ratio.scale())));
            best = best.max(ready(0).subtract(needed(0)).multiply(sign).add(gain));
        }
        return best.multiply(sign).setScale(0, RoundingMode.CEILING).longValueExact();
    }

    /**
     * The greatest {@code p * k + q * floor((a * k + c) / b)} for k from 0 to n, with whole a, b and c. On each stair of
     * the floor only one end can be best, and those ends form a staircase with a and b swapped. So it takes as many
     * steps as Euclid's algorithm, however many lots there are.
     */
    private static BigDecimal peak(BigDecimal n, BigDecimal p, BigDecimal q, BigDecimal a, BigDecimal c, BigDecimal b) {
        BigDecimal base = q.multiply(floor(c, b));
        BigDecimal slope = p.add(q.multiply(floor(a, b)));
        BigDecimal rise = a.remainder(b);
        BigDecimal lift = c.remainder(b);
        BigDecimal stairs = floor(rise.multiply(n).add(lift), b);
        BigDecimal best = slope.multiply(n).add(q.multiply(stairs)).max(BigDecimal.ZERO);
        if (stairs.signum() > 0) {
            BigDecimal lastOnAStair = peak(
                    stairs.subtract(BigDecimal.ONE),
                    q,
                    slope,
                    b,
                    b.subtract(lift).subtract(BigDecimal.ONE),
                    rise);
            best = best.max(
                    slope.signum() >= 0 ? lastOnAStair : lastOnAStair.add(slope).add(q));
        }
        return base.add(best);
    }

    private static BigDecimal floor(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, 0, RoundingMode.FLOOR);
    }
}
