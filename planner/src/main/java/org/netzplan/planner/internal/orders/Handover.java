package org.netzplan.planner.internal.orders;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Pools;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Operation;

/**
 * The lags between an operation and the one that takes its parts: as few as keep the wait of every lot exact. Where
 * they depend on the ways of the two, each pair of ways gets its own.
 */
final class Handover {
    /** One of the two in a way, whose name is as a lag gives it. */
    private record Side(
            Task task, Catalogue.Rate rate, @Nullable String way) {
        boolean pauses() {
            return rate.needs().hours != Calendars.ALWAYS && task.step.source().getPausable();
        }
    }

    private final Side giver;
    private final Side taker;
    private final @Nullable Lots lots;
    private final List<Lag> lags;
    private final Cancellation cancellation;

    private Handover(Side giver, Side taker, @Nullable Lots lots, List<Lag> lags, Cancellation cancellation) {
        this.giver = giver;
        this.taker = taker;
        this.lots = lots;
        this.lags = lags;
        this.cancellation = cancellation;
    }

    /** Each unit of the taker uses {@code ratio} parts. Returns false if the lags pass their limit. */
    static boolean addLags(Task giver, Task taker, BigDecimal ratio, List<Lag> lags, Cancellation cancellation) {
        Long size = giver.step.source().getTransferLot();
        for (Side from : sides(giver, size != null)) {
            for (Side to : sides(taker, size != null)) {
                // An operation without a time per unit works on the whole batch at once, and needs it from its start.
                Lots lots = size == null || to.rate().perUnit().signum() == 0
                        ? null
                        : new Lots(from.rate(), giver.quantity, to.rate(), ratio, size);
                if (!new Handover(from, to, lots, lags, cancellation).addLags()) {
                    return false;
                }
                cancellation.spend(4);
            }
        }
        return true;
    }

    private static List<Side> sides(Task task, boolean inLots) {
        List<Catalogue.Rate> ways = task.step.ways();
        return inLots && !ways.stream().allMatch(ways.get(0)::hasPaceOf)
                ? ways.stream()
                        .map(rate -> new Side(task, rate, requireNonNullElse(rate.id(), "")))
                        .toList()
                : List.of(new Side(task, ways.get(0), null));
    }

    private boolean addLags() {
        Operation operation = giver.task().step.source();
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
        if (giver.task().standing != Task.Standing.OPEN || taker.task().standing != Task.Standing.OPEN) {
            return addAfterStart(lots, least, most, calendar);
        }
        if (calendar == null && !giver.pauses() && !taker.pauses()) {
            long min = least + lots.greatestLead();
            Long max = most == null ? null : most + lots.leastLead();
            if (min <= Limits.TIME && (max == null || max <= Limits.TIME)) {
                return add(lag(LagType.START_START, min, max, null, null, null));
            }
        } else if (calendar == null
                && least == 0
                && giver.rate().needs().hours != Pools.VARYING_HOURS
                && giver.rate().needs().hours == taker.rate().needs().hours) {
            // Both pause over the same breaks, so a head start in working time stays what it is.
            long lead = lots.greatestLead();
            return add(lag(LagType.START_START, 0L, null, null, lead > 0 ? lead : null, lead < 0 ? -lead : null))
                    && (most == null || addEachLot(lots, null, most, null));
        }
        return addEachLot(lots, least, most, calendar);
    }

    /** Work that has started has not kept its pace, so a head start says nothing about its lots. */
    private boolean addAfterStart(Lots each, long least, @Nullable Long most, @Nullable String calendar) {
        if (giver.task().standing == Task.Standing.FINISHED && least == 0 && most == null) {
            // All parts are there.
            return true;
        }
        return addEachLot(each, least, most, calendar);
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
        return new Lag(
                giver.task().id, taker.task().id, type, min, max, calendar, made, begun, giver.way(), taker.way());
    }
}
