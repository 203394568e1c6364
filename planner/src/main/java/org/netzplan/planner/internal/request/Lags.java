package org.netzplan.planner.internal.request;

import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Expansion;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Warning;

/** Lags by position. In a whole problem they are those of the request and then those from its routings. */
public final class Lags {
    /** Of a lag that holds whatever way is chosen. */
    public static final int ANY_WAY = -1;

    /**
     * A lag for a part of a problem.
     *
     * @param lag gives its type, lengths and progress
     * @param listed the position in the whole problem of the lag that it stands for
     */
    public record Row(Lag lag, int from, int to, int calendar, int fromWay, int toWay, int listed) {}

    public final int count;
    public final int[] from;
    public final int[] to;
    /** A combination of {@link Calendars}, or {@link Calendars#ALWAYS}. */
    public final int[] calendar;
    /** The way of {@code from} for which alone it holds, or {@link #ANY_WAY}. */
    public final int[] fromWay;

    public final int[] toWay;

    private final Lag[] source;
    private final int[] listed;

    private Lags(int count) {
        this.count = count;
        from = new int[count];
        to = new int[count];
        calendar = new int[count];
        fromWay = new int[count];
        toWay = new int[count];
        source = new Lag[count];
        listed = new int[count];
    }

    public static Lags of(List<Row> rows) {
        Lags lags = new Lags(rows.size());
        for (int i = 0; i < lags.count; i++) {
            lags.set(i, rows.get(i));
        }
        return lags;
    }

    private void set(int i, Row row) {
        source[i] = row.lag();
        from[i] = row.from();
        to[i] = row.to();
        calendar[i] = row.calendar();
        fromWay[i] = row.fromWay();
        toWay[i] = row.toWay();
        listed[i] = row.listed();
    }

    /** The row at {@code i}, with another lag in its place. */
    public Row row(int i, Lag lag) {
        return row(i, lag, from[i], to[i]);
    }

    /** The same, for a problem in which its two activities have other positions. */
    public Row row(int i, Lag lag, int newFrom, int newTo) {
        return new Row(lag, newFrom, newTo, calendar[i], fromWay[i], toWay[i], listed[i]);
    }

    /** Lags from and to operations that are done, with no times known, are left out. */
    static Lags read(
            Expansion expansion, Activities activities, Calendars calendars, Errors errors, Cancellation cancellation) {
        Lags lags = new Lags(expansion.lags().size());
        int kept = 0;
        for (int i = 0; i < lags.count; i++) {
            Lag lag = expansion.lags().get(i);
            errors.at("lags", i);
            int from = find(lag.getFrom(), "from", activities, expansion, errors);
            int to = find(lag.getTo(), "to", activities, expansion, errors);
            if (lag.getType() == LagType.UNKNOWN) {
                errors.known("type", lag.getType());
            }
            check(lag.getMin(), "min", -Limits.TIME, errors);
            check(lag.getMax(), "max", -Limits.TIME, errors);
            check(lag.getFromProgress(), "fromProgress", 0, errors);
            check(lag.getToProgress(), "toProgress", 0, errors);
            int calendar = calendars.named(lag.getCalendar(), "calendar", errors);
            if (from >= 0 && to >= 0) {
                int fromWay = way(lag.getFromAlternative(), "fromAlternative", from, activities, errors);
                int toWay = way(lag.getToAlternative(), "toAlternative", to, activities, errors);
                lags.set(kept, new Row(lag, from, to, calendar, fromWay, toWay, kept));
                kept++;
            } else if (to >= 0 && (lag.getMax() != null || requireNonNullElse(lag.getMin(), 0L) > 0)) {
                expansion
                        .warnings()
                        .add(
                                new Warning(
                                        errors.path(),
                                        "the wait after " + quote(lag.getFrom())
                                                + " is lost, since it is done with no times known: send an actual with its finish"));
            }
            cancellation.spend(1);
        }
        return kept == lags.count
                ? lags
                : of(IntStream.range(0, kept)
                        .mapToObj(i -> lags.row(i, lags.get(i)))
                        .toList());
    }

    private static int find(String id, String field, Activities activities, Expansion expansion, Errors errors) {
        int found = activities.find(id);
        if (found < 0 && !expansion.leftOut().contains(id) && !expansion.mayLack(id)) {
            errors.unknown(field, id, "activity", activities.index.keySet());
        }
        return found;
    }

    private static int way(@Nullable String id, String field, int activity, Activities activities, Errors errors) {
        return id == null ? ANY_WAY : activities.way(activity, id, field, errors);
    }

    private static void check(@Nullable Long value, String field, long least, Errors errors) {
        if (value != null) {
            errors.within(field, value, least, Limits.TIME);
        }
    }

    public Lag get(int lag) {
        return source[lag];
    }

    /** The position in the whole problem of the lag that it stands for. */
    public int listed(int lag) {
        return listed[lag];
    }

    /** The way in whose pace a lag from started work counts its progress. Stopped work may go on in any. */
    public int countedIn(int lag, Fact from) {
        return from.stopped() && fromWay[lag] != ANY_WAY ? fromWay[lag] : from.way();
    }

    public boolean isConditional(int lag) {
        return fromWay[lag] != ANY_WAY || toWay[lag] != ANY_WAY;
    }

    public boolean holdsFor(int lag, int wayOfFrom, int wayOfTo) {
        return (fromWay[lag] == ANY_WAY || fromWay[lag] == wayOfFrom)
                && (toWay[lag] == ANY_WAY || toWay[lag] == wayOfTo);
    }

    /**
     * Every minimum and maximum, as twice the position of its lag, plus 1 for a maximum. Each is one inequality:
     * {@code head - tail >= least}.
     */
    public int[] bounds() {
        int[] bounds = new int[2 * count];
        int end = 0;
        for (int i = 0; i < count; i++) {
            if (source[i].getMin() != null) {
                bounds[end++] = 2 * i;
            }
            if (source[i].getMax() != null) {
                bounds[end++] = 2 * i + 1;
            }
        }
        return Arrays.copyOf(bounds, end);
    }

    public int tail(int bound) {
        return bound % 2 == 0 ? from[bound / 2] : to[bound / 2];
    }

    public int head(int bound) {
        return tail(bound ^ 1);
    }

    public long least(int bound) {
        return bound % 2 == 0 ? get(bound / 2).getMin() : -get(bound / 2).getMax();
    }

    public static boolean fromFinish(Lag lag) {
        return lag.getType() == LagType.FINISH_START || lag.getType() == LagType.FINISH_FINISH;
    }

    public static boolean toFinish(Lag lag) {
        return lag.getType() == LagType.START_FINISH || lag.getType() == LagType.FINISH_FINISH;
    }
}
