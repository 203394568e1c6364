package org.netzplan.planner.internal.concede;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.schemas.ConcessionKind;

/**
 * Finds a first schedule by loosening what stands in its way: all deadlines at once, then the pins that conflicts name,
 * and maximal lags only where no deadline and no pin would help.
 */
final class FirstDeal {
    /** After so many conflicts, each loosens all hurdles that are like its own, since more are likely to follow. */
    private static final int SINGLE_ROUNDS = 3;
    /** After so many, conflicts are only followed while the purse lasts. */
    private static final int FREE_ROUNDS = 12;
    /** Where no conflict is found, all maximal lags widen by the mean duration, and then by this factor at a time. */
    private static final int WIDENING = 4;

    private static final int WIDENINGS = 3;

    private static final Latitude WITHOUT_DEADLINES = Latitude.NONE.withAll(ConcessionKind.DEADLINE, Give.LATER);
    private static final Latitude WITHOUT_DATES = WITHOUT_DEADLINES.withAll(ConcessionKind.PIN, Give.FREE);

    private final Dealer dealer;
    private final Hurdles hurdles;
    private final Problem open;
    private final Purse purse;
    private final List<Hurdle> pins;
    private final List<Hurdle> lags;
    private Result last;

    /** @param failure what the open problem itself came to, or any result that names no conflict */
    FirstDeal(Dealer dealer, Result failure, Purse purse) {
        this.dealer = dealer;
        this.purse = purse;
        hurdles = dealer.hurdles;
        open = dealer.remainder.open();
        pins = hurdles.allPins();
        lags = lagsAt(IntStream.of(open.lags().bounds()));
        last = failure;
    }

    /** Null if nothing that may move is to blame. */
    @Nullable
    Deal find() {
        Deal deal = datesMayHelp() ? movingDates(WITHOUT_DEADLINES) : null;
        if (deal != null) {
            return deal;
        }
        deal = wideningLags();
        if (deal == null) {
            return null;
        }
        Deal narrow = new Haggling(dealer).overLags(deal, purse.share(0.5));
        Deal pinned = pins.isEmpty()
                ? null
                : movingDates(narrow.latitude()
                        .withAll(ConcessionKind.DEADLINE, Give.LATER)
                        .withAll(ConcessionKind.PIN, Give.NONE));
        return narrow.orBetter(pinned);
    }

    /** Why {@link #find} found nothing. */
    Result failure() {
        return last;
    }

    private boolean datesMayHelp() {
        return !(last instanceof Result.Refuted refuted)
                || refuted.conflict().activities().stream()
                        .anyMatch(i -> hurdles.deadline(open, i) != null || hurdles.pin(open, i) != null);
    }

    private @Nullable Deal movingDates(Latitude first) {
        Latitude latitude = first;
        for (int round = 0; ; round++) {
            Latitude tried = latitude;
            Predicate<Hurdle> held = pin -> !tried.of(pin).equals(Give.FREE);
            last = dealer.decide(tried, lags.isEmpty() && pins.stream().noneMatch(held), purse);
            if (last instanceof Result.Found found) {
                return dealer.deal(found, tried);
            }
            List<Hurdle> named = Hurdles.among(Blame.activities(last, open), i -> hurdles.pin(open, i));
            if (named.stream().noneMatch(held)) {
                return null;
            }
            // An earlier start is harder to keep small, since no due date draws it back to its pin.
            latitude = tried.with(
                    round < SINGLE_ROUNDS ? named : pins,
                    pin -> tried.of(pin).equals(Give.NONE) ? Give.LATER : Give.FREE);
        }
    }

    private @Nullable Deal wideningLags() {
        Lags all = open.lags();
        List<Hurdle> overdue = lagsAt(
                hurdles.waitingLags().filter(i -> all.get(i).getMax() < 0).map(i -> 2 * i + 1));
        Latitude latitude = WITHOUT_DATES.with(overdue, lag -> Give.LATER);
        int widenings = 0;
        for (int round = 0; ; round++) {
            Latitude tried = latitude;
            Predicate<Hurdle> binds = lag -> tried.of(lag).later() != Give.ANY;
            List<Hurdle> named =
                    lagsAt(Blame.bounds(last, open)).stream().filter(binds).toList();
            boolean guided = !(last instanceof Result.GaveUp) && (round < FREE_ROUNDS || !purse.isEmpty());
            if (named.isEmpty()) {
                if (round > 0) {
                    return null;
                }
            } else if (guided) {
                Hurdle chosen = named.get(named.size() - 1);
                latitude = tried.with(round < SINGLE_ROUNDS ? List.of(chosen) : alike(chosen), lag -> Give.LATER);
            } else if (round > 0 || overdue.isEmpty()) {
                Give wider = widening(widenings++);
                latitude = tried.with(lags.stream().filter(binds).toList(), lag -> wider)
                        .with(lagsAt(hurdles.waitingLags().map(i -> 2 * i + 1)), lag -> Give.LATER);
            }
            Latitude next = latitude;
            last = dealer.decide(
                    next, lags.stream().allMatch(lag -> next.of(lag).later() == Give.ANY), purse);
            if (last instanceof Result.Found found) {
                return dealer.deal(found, next);
            }
        }
    }

    private Give widening(int before) {
        double mean = IntStream.range(0, open.activities().count)
                .mapToLong(open.activities()::leastDuration)
                .average()
                .orElse(0);
        return before < WIDENINGS ? Give.upTo((long) ((1 + mean) * Math.pow(WIDENING, before))) : Give.LATER;
    }

    /** The same wait of a routing in all orders. */
    private List<Hurdle> alike(Hurdle lag) {
        String step = step(lag);
        return lags.stream().filter(other -> step(other).equals(step)).toList();
    }

    private String step(Hurdle lag) {
        Problem whole = dealer.remainder.whole();
        Goal order = whole.orderOf(whole.activities().find(lag.id()));
        return lag.id().substring(order == null ? 0 : order.id().length());
    }

    private List<Hurdle> lagsAt(IntStream bounds) {
        return Hurdles.among(bounds, bound -> hurdles.lag(open, bound));
    }
}
