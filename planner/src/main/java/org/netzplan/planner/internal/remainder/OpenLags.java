package org.netzplan.planner.internal.remainder;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Facts;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Lag;

/**
 * The lags that still bind. One into work that is running or finished has no effect. One from a point that is settled
 * becomes a release where that says it all, and otherwise counts from the anchor, which is pinned at now.
 */
final class OpenLags {
    private static final Comparator<@Nullable Long> LENGTHS = Comparator.nullsFirst(Comparator.<Long>naturalOrder());
    private static final Comparator<Lags.Row> BY_CONTENT = Comparator.comparing(
                    (Lags.Row row) -> row.lag().getType())
            .thenComparingInt(Lags.Row::fromWay)
            .thenComparingInt(Lags.Row::toWay)
            .thenComparing(row -> requireNonNullElse(row.lag().getCalendar(), ""))
            .thenComparing(row -> row.lag().getFromProgress(), LENGTHS)
            .thenComparing(row -> row.lag().getToProgress(), LENGTHS)
            .thenComparing(row -> row.lag().getMin(), LENGTHS)
            .thenComparing(row -> row.lag().getMax(), LENGTHS);

    /** By position in the whole problem, the earliest start that lags from settled points allow. */
    final long[] release;
    /** The lag that gives that release, or -1. */
    final int[] releasedBy;

    private final Problem whole;
    private final Lags lags;
    private final Progress progress;
    private final Timesheet timesheet;
    private final int[] positions;
    private final int anchor;
    private final List<Lags.Row> rows;
    private boolean anchored;

    /** {@code positions} are those that the activities will have, and {@code anchor} is the one after them. */
    OpenLags(
            Problem whole,
            int[] positions,
            int anchor,
            Progress progress,
            Timesheet timesheet,
            Cancellation cancellation) {
        this.whole = whole;
        this.lags = whole.lags();
        this.positions = positions;
        this.anchor = anchor;
        this.progress = progress;
        this.timesheet = timesheet;
        rows = new ArrayList<>(lags.count);
        release = new long[positions.length];
        releasedBy = new int[positions.length];
        Arrays.fill(release, Long.MIN_VALUE);
        Arrays.fill(releasedBy, -1);
        Facts facts = whole.facts();
        for (int i = 0; i < lags.count; i++) {
            Fact from = facts.of(lags.from[i]);
            Fact to = facts.of(lags.to[i]);
            if (from == null && to == null) {
                add(i, lags.get(i), positions[lags.from[i]], lags.fromWay[i], lags.toWay[i]);
            } else if (to == null || to.stopped()) {
                for (int toWay : ways(to, lags.toWay[i], lags.get(i).getToProgress())) {
                    resolve(i, from, to, toWay);
                    cancellation.spend(4);
                }
            }
            cancellation.spend(1);
        }
    }

    boolean needAnchor() {
        return anchored;
    }

    Lags table() {
        if (whole.site().order() == IdOrder.CANONICAL) {
            rows.sort((one, other) -> one.from() != other.from()
                    ? one.from() - other.from()
                    : one.to() != other.to() ? one.to() - other.to() : BY_CONTENT.compare(one, other));
        }
        return Lags.of(rows);
    }

    /** The ways that must be told apart at one end. A progress lies elsewhere in each way of stopped work. */
    private int[] ways(@Nullable Fact fact, int condition, @Nullable Long point) {
        int count = fact == null ? 1 : whole.activities().ways(fact.activity()).size();
        return condition == Lags.ANY_WAY && point != null && count > 1
                ? IntStream.range(0, count).toArray()
                : new int[] {condition};
    }

    private void resolve(int i, @Nullable Fact from, @Nullable Fact to, int toWay) {
        Lag given = lags.get(i);
        long time = from == null
                ? Clock.NONE
                : progress.time(from, lags.countedIn(i, from), Lags.fromFinish(given), given.getFromProgress());
        if (from != null && time != Clock.NONE) {
            if (lags.holdsFor(i, from.way(), toWay)) {
                fromSettled(i, copyInto(given, to, toWay), time, toWay);
            }
            return;
        }
        for (int fromWay : ways(from, lags.fromWay[i], given.getFromProgress())) {
            Lag lag = copyInto(given, to, toWay);
            if (from != null && given.getFromProgress() != null) {
                lag.setFromProgress(progress.inRemainder(from, Math.max(0, fromWay), given.getFromProgress()));
            }
            add(i, lag, positions[lags.from[i]], fromWay, toWay);
        }
    }

    private Lag copyInto(Lag given, @Nullable Fact to, int toWay) {
        Lag lag = new Lag(
                given.getFrom(),
                given.getTo(),
                given.getType(),
                given.getMin(),
                given.getMax(),
                given.getCalendar(),
                given.getFromProgress(),
                given.getToProgress());
        if (to != null) {
            intoStopped(lag, to, Math.max(0, toWay));
        }
        return lag;
    }

    /** What is left waits as new work does, but cannot be too late for a point that it has passed. */
    private void intoStopped(Lag lag, Fact to, int way) {
        Long point = lag.getToProgress();
        boolean passed = point == null
                ? !Lags.toFinish(lag)
                : point < progress.duration(to, way) && (point == 0 || point < progress.done(to, way));
        if (passed) {
            lag.setMax(null);
        }
        if (point != null) {
            lag.setToProgress(progress.inRemainder(to, way, point));
        }
    }

    private void fromSettled(int i, Lag lag, long time, int toWay) {
        int calendar = lags.calendar[i];
        long now = whole.site().now();
        int to = lags.to[i];
        Long min = lag.getMin();
        if (min != null) {
            boolean exact = calendar == Calendars.ALWAYS || min > 0;
            long earliest = exact ? timesheet.after(calendar, time, min) : time;
            boolean atStart = lag.getToProgress() == null
                    ? !Lags.toFinish(lag)
                    : lag.getToProgress() == 0 && whole.activities().leastDuration(to) > 0;
            if (earliest <= Math.min(now, whole.activities().release[to])) {
                lag.setMin(null);
            } else if (exact && atStart && toWay == Lags.ANY_WAY && timesheet.follows(earliest)) {
                raiseRelease(i, earliest);
                lag.setMin(null);
            }
        }
        if (lag.getMin() != null || lag.getMax() != null) {
            long passed = timesheet.between(calendar, time, now);
            lag.setMin(lag.getMin() == null ? null : Long.valueOf(lag.getMin() - passed));
            lag.setMax(lag.getMax() == null ? null : Long.valueOf(lag.getMax() - passed));
            lag.setFromProgress(null);
            anchored = true;
            add(i, lag, anchor, Lags.ANY_WAY, toWay);
        }
    }

    private void raiseRelease(int i, long earliest) {
        int to = lags.to[i];
        boolean winsTie = earliest == release[to]
                && IdOrder.compare(
                                lags.get(i).getFrom(), lags.get(releasedBy[to]).getFrom())
                        < 0;
        if (earliest > release[to] || winsTie) {
            release[to] = earliest;
            releasedBy[to] = i;
        }
    }

    private void add(int i, Lag lag, int from, int fromWay, int toWay) {
        rows.add(new Lags.Row(lag, from, positions[lags.to[i]], lags.calendar[i], fromWay, toWay, i));
    }
}
