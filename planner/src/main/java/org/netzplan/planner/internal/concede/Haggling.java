package org.netzplan.planner.internal.concede;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.ConcessionKind;

/** Makes a deal cheaper while a purse lasts. Every step returns a deal that is no worse than the one it was given. */
final class Haggling {
    /** The share of what is left that one of many small searches gets. */
    private static final double SMALL_SHARE = 0.2;

    private final Dealer dealer;

    Haggling(Dealer dealer) {
        this.dealer = dealer;
    }

    /** Narrows the maximal lags, whatever that costs in deadlines and pins. */
    Deal overLags(Deal first, Purse purse) {
        Function<Deal, Latitude> others = deal ->
                deal.latitude().withAll(ConcessionKind.DEADLINE, Give.LATER).withAll(ConcessionKind.PIN, Give.FREE);
        Predicate<Hurdle> widened = Set.copyOf(first.moved(true))::contains;
        Deal deal = first.orBetter(dealer.minimise(others.apply(first), widened, first, purse.share(0.5)));
        for (Hurdle lag : deal.moved(true)) {
            deal = tightened(deal, lag, others, purse);
        }
        return deal;
    }

    /** Moves deadlines and pins less, and then fewer of them. */
    Deal overDates(Deal first, Purse purse) {
        List<Hurdle> pins = dealer.hurdles.allPins();
        Deal deal = leastOverrun(first, List.of(), purse.share(pins.isEmpty() ? 0.7 : 0.4));
        if (!pins.isEmpty()) {
            deal = tightened(leastOverrun(deal, pins, purse.share(0.4)), purse.share(0.5));
        }
        for (Hurdle pin : pins) {
            deal = deal.orBetter(withEarlier(pin, deal, purse.share(SMALL_SHARE)));
        }
        deal = tightened(deal, purse);
        for (Hurdle hurdle : deal.moved(false)) {
            deal = deal.orBetter(keeping(hurdle, deal, purse.share(SMALL_SHARE)));
        }
        return deal;
    }

    /** Lets all deadlines and these pins move later, and searches for the least sum. */
    private Deal leastOverrun(Deal deal, List<Hurdle> pins, Purse purse) {
        if (deal.moved(false).isEmpty()) {
            return deal;
        }
        Latitude latitude = later(deal, pins).withAll(ConcessionKind.DEADLINE, Give.LATER);
        return deal.orBetter(dealer.minimise(latitude, hurdle -> isOpenEnded(hurdle, latitude), deal, purse));
    }

    /** A pin that moves a little earlier may save others a long wait. */
    private @Nullable Deal withEarlier(Hurdle pin, Deal deal, Purse purse) {
        if (purse.isEmpty() || deal.moved(false).stream().allMatch(pin::equals)) {
            return null;
        }
        Latitude latitude = later(deal, deal.moved(false)).with(pin, Give.FREE);
        Deal other = dealer.minimise(
                latitude, hurdle -> !hurdle.equals(pin) && isOpenEnded(hurdle, latitude), deal, purse.share(0.5));
        return other == null ? null : tightened(other, pin, Deal::latitude, purse);
    }

    /** The others that have moved take over what this one gives back. */
    private @Nullable Deal keeping(Hurdle kept, Deal deal, Purse purse) {
        if (purse.isEmpty() || deal.distance(kept) == 0) {
            return null;
        }
        Latitude latitude = later(deal, deal.moved(false)).with(kept, Give.NONE);
        Deal other = dealer.minimise(latitude, hurdle -> isOpenEnded(hurdle, latitude), null, purse.share(0.5));
        return other == null || deal.orBetter(other).equals(deal) ? null : tightened(other, purse);
    }

    private static Latitude later(Deal deal, List<Hurdle> hurdles) {
        Latitude fixed = deal.latitude();
        return fixed.with(hurdles, hurdle -> new Give(fixed.of(hurdle).earlier(), Give.ANY));
    }

    private static boolean isOpenEnded(Hurdle hurdle, Latitude latitude) {
        return latitude.of(hurdle).later() == Give.ANY;
    }

    /** Until no deadline or pin can move less on its own. A pin that changes sides may make room for the others. */
    private Deal tightened(Deal first, Purse purse) {
        Deal deal = first;
        boolean again = true;
        while (again) {
            again = false;
            for (Hurdle hurdle : deal.moved(false)) {
                long before = deal.moves().getOrDefault(hurdle, 0L);
                deal = tightened(deal, hurdle, Deal::latitude, purse);
                again |= Long.signum(before) * Long.signum(deal.moves().getOrDefault(hurdle, 0L)) < 0;
            }
        }
        return deal;
    }

    private Deal tightened(Deal first, Hurdle hurdle, Function<Deal, Latitude> others, Purse purse) {
        Deal[] best = {first};
        Bisection.least(
                -1,
                first.distance(hurdle),
                amount -> {
                    Deal deal = dealer.probe(others.apply(best[0]).with(hurdle, new Give(amount, amount)), purse);
                    best[0] = requireNonNullElse(deal, best[0]);
                    return deal == null ? Bisection.FAILED : deal.distance(hurdle);
                },
                purse);
        return best[0];
    }
}
