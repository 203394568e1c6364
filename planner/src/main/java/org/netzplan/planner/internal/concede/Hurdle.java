package org.netzplan.planner.internal.concede;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;

/**
 * Something in a request that can give in, by the ids that a concession names it with.
 *
 * @param to the other end of a lag
 */
record Hurdle(ConcessionKind kind, String id, @Nullable String to) {
    Hurdle(ConcessionKind kind, String id) {
        this(kind, id, null);
    }

    /** That of the order, for an operation. Positions are those of the whole problem, here and below. */
    static Hurdle deadline(Problem whole, int activity) {
        return new Hurdle(ConcessionKind.DEADLINE, owner(whole, activity));
    }

    static Hurdle pin(Problem whole, int activity) {
        return new Hurdle(ConcessionKind.PIN, whole.activities().id(activity));
    }

    /** All lags between two activities give in together, as those do that one {@code maxWait} expands to. */
    static Hurdle lag(Problem whole, int lag) {
        Lag given = whole.lags().get(lag);
        return new Hurdle(ConcessionKind.MAX_LAG, given.getFrom(), given.getTo());
    }

    static Hurdle leavingOut(Problem whole, int activity) {
        return new Hurdle(ConcessionKind.LEFT_OUT, owner(whole, activity));
    }

    /** The id of the order that an activity is an operation of, or else its own. */
    static String owner(Problem whole, int activity) {
        Goal order = whole.orderOf(activity);
        return order == null ? whole.activities().id(activity) : order.id();
    }

    static boolean isMaximal(Problem whole, int lag) {
        return whole.lags().get(lag).getMax() != null || isMaximalInReverse(whole, lag);
    }

    /**
     * RCPSP/max writes a maximal lag as a negative minimum between the starts, in the other direction. Within an order
     * such a lag comes from transfer lots, and keeps parts from being used before they exist.
     */
    static boolean isMaximalInReverse(Problem whole, int lag) {
        Lags lags = whole.lags();
        Lag given = lags.get(lag);
        return given.getMax() == null
                && requireNonNullElse(given.getMin(), 0L) < 0
                && given.getType() == LagType.START_START
                && given.getFromProgress() == null
                && given.getToProgress() == null
                && !owner(whole, lags.from[lag]).equals(owner(whole, lags.to[lag]));
    }

    boolean is(ConcessionKind other) {
        return kind == other;
    }
}
