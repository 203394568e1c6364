package org.netzplan.planner.internal.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Operation;

/** The lags between an operation and the one that takes its parts: as few as keep the wait of every lot exact. */
final class Handover {
    private final Task giver;
    private final Task taker;
    private final @Nullable Lots lots;
    private final List<Lag> lags;
    private final Cancellation cancellation;

    /** Each unit of the taker uses {@code ratio} parts. */
    Handover(Task giver, Task taker, BigDecimal ratio, List<Lag> lags, Cancellation cancellation) {
        this.giver = giver;
        this.taker = taker;
        this.lags = lags;
        this.cancellation = cancellation;
        Long size = giver.step().source().getTransferLot();
        // An operation without a time per unit works on the whole batch at once, and needs it from its start.
        this.lots = size == null || taker.step().perUnit().signum() == 0 ? null : new Lots(giver, taker, ratio, size);
    }

    /** Returns false if the lags pass their limit. */
    boolean addLags() {
        Operation operation = giver.step().source();
        long least = operation.getMinWait();
        Long most = operation.getMaxWait();
        String calendar = operation.getWaitCalendar();
        if (calendar == null) {
            return addWait(least, most, null);
        }
        // No working time passes in a break, so a wait in working time alone would let parts be used before they exist.
        return addWait(0, null, null) && ((least == 0 && most == null) || addWait(least, most, calendar));
    }

    private boolean addWait(long least, @Nullable Long most, @Nullable String calendar) {
        if (lots == null) {
            return add(lag(LagType.FINISH_START, least, most, calendar, null, null));
        }
        if (calendar == null && !giver.step().pauses() && !taker.step().pauses()) {
            long min = least + lots.greatestLead();
            Long max = most == null ? null : most + lots.leastLead();
            if (min <= Limits.TIME && (max == null || max <= Limits.TIME)) {
                return add(lag(LagType.START_START, min, max, null, null, null));
            }
        } else if (calendar == null
                && least == 0
                && giver.step().calendar() == taker.step().calendar()) {
            // Both pause over the same breaks, so a head start in working time stays what it is.
            long lead = lots.greatestLead();
            return add(lag(LagType.START_START, 0L, null, null, lead > 0 ? lead : null, lead < 0 ? -lead : null))
                    && (most == null || addEachLot(lots, null, most, null));
        }
        return addEachLot(lots, least, most, calendar);
    }

    private boolean addEachLot(Lots each, @Nullable Long least, @Nullable Long most, @Nullable String calendar) {
        if (each.count() > Limits.LAGS - lags.size()) {
            return false;
        }
        for (long lot = 0; lot < each.count(); lot++) {
            BigDecimal ready = each.ready(lot);
            BigDecimal needed = each.needed(lot);
            BigDecimal made = ready.setScale(0, RoundingMode.CEILING);
            BigDecimal begun = needed.setScale(0, RoundingMode.FLOOR);
            // The lag joins whole time units. The two fractions that it leaves out may add up to one more.
            long spare = made.subtract(ready).add(needed.subtract(begun)).longValue();
            Lag lag = lag(
                    LagType.START_START,
                    less(least, spare),
                    less(most, spare),
                    calendar,
                    made.longValueExact(),
                    begun.longValueExact());
            if (lot == 0 || !lag.equals(lags.get(lags.size() - 1))) {
                lags.add(lag);
            }
            cancellation.spend(1);
        }
        return true;
    }

    private static @Nullable Long less(@Nullable Long wait, long spare) {
        return wait == null ? null : wait - spare;
    }

    private boolean add(Lag lag) {
        lags.add(lag);
        return lags.size() <= Limits.LAGS;
    }

    private Lag lag(
            LagType type,
            @Nullable Long min,
            @Nullable Long max,
            @Nullable String calendar,
            @Nullable Long made,
            @Nullable Long begun) {
        return new Lag(giver.id(), taker.id(), type, min, max, calendar, made, begun);
    }
}
