package org.netzplan.planner.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Hold;

/**
 * Tells the engine's causes in the sender's ids. The engine knows work that has started only as releases, bookings and
 * lags from the anchor, so this puts the activities back.
 */
final class CauseNames {
    private final Remainder remainder;
    private final Problem whole;
    private final Problem open;

    /** By open activity, the started one whose lag to it counts from the anchor. */
    private final Map<Integer, String> anchoredBy = new HashMap<>();

    /** By resource and the end of a booking, the running activity that it stands for, or -1. */
    private final Map<Integer, TreeMap<Long, Integer>> bookingEnds = new HashMap<>();

    CauseNames(Remainder remainder) {
        this.remainder = remainder;
        whole = remainder.whole();
        open = remainder.open();
        if (whole.facts().all().isEmpty()) {
            return;
        }
        Lags lags = open.lags();
        for (int lag = 0; lag < lags.count; lag++) {
            if (open.activities().listed(lags.from[lag]) < 0 && lags.get(lag).getMin() != null) {
                anchoredBy.putIfAbsent(lags.to[lag], lags.get(lag).getFrom());
            }
        }
        for (Resources.Booking booking : open.resources().bookings) {
            bookingEnds
                    .computeIfAbsent(booking.resource(), resource -> new TreeMap<>())
                    .merge(booking.to(), booking.holder(), this::firstById);
        }
    }

    private int firstById(int one, int other) {
        return one < 0
                        || (other >= 0
                                && whole.activities()
                                                .id(other)
                                                .compareTo(whole.activities().id(one))
                                        < 0)
                ? other
                : one;
    }

    /** Of an open activity that starts then. */
    Hold hold(Cause cause, int activity, long start) {
        String behind = cause.behind() == Cause.NONE ? startedAhead(cause, start) : id(cause.behind(), activity);
        return new Hold(kind(cause), subject(cause, activity), behind);
    }

    CauseKind kind(Cause cause) {
        return switch (cause.kind()) {
            case NOW -> CauseKind.NOW;
            case RELEASE -> remainder.releasedBy(cause.subject()) < 0 ? CauseKind.RELEASE : CauseKind.LAG;
            case PIN -> CauseKind.PIN;
            case LAG -> CauseKind.LAG;
            case RESOURCE -> CauseKind.RESOURCE;
            case CHANGEOVER -> CauseKind.CHANGEOVER;
            case MATERIAL -> CauseKind.MATERIAL;
            case CALENDAR -> CauseKind.CALENDAR;
            case CHOICE -> CauseKind.CHOICE;
            case WORK -> CauseKind.WORK;
        };
    }

    /** @param held the open activity that the cause holds */
    @Nullable
    String subject(Cause cause, int held) {
        int subject = cause.subject();
        return switch (cause.kind()) {
            case NOW, PIN, CHOICE -> null;
            case RELEASE ->
                remainder.releasedBy(subject) < 0
                        ? null
                        : whole.lags().get(remainder.releasedBy(subject)).getFrom();
            case LAG, WORK -> id(subject, held);
            case RESOURCE, CHANGEOVER, CALENDAR ->
                subject == Cause.NONE ? null : whole.resources().id(subject);
            case MATERIAL -> whole.materials().id(subject);
        };
    }

    boolean isAnchored(int activity) {
        return anchoredBy.containsKey(activity);
    }

    private @Nullable String id(int activity, int held) {
        return open.activities().listed(activity) < 0
                ? anchoredBy.get(held)
                : open.activities().id(activity);
    }

    /** The work that has started and is ahead on the resource of the cause. */
    private @Nullable String startedAhead(Cause cause, long start) {
        int ahead = -1;
        if (cause.kind() == Cause.Kind.CHANGEOVER) {
            Fact last = whole.facts().lastOn(cause.subject());
            ahead = last == null || last.stopped() ? -1 : last.activity();
        } else if (cause.kind() == Cause.Kind.RESOURCE) {
            TreeMap<Long, Integer> ends = bookingEnds.get(cause.subject());
            Map.Entry<Long, Integer> last = ends == null ? null : ends.floorEntry(start);
            ahead = last == null ? -1 : last.getValue();
        }
        return ahead < 0 ? null : whole.activities().id(ahead);
    }
}
