package org.netzplan.planner.internal.request;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;

/** The lags of a request and then those from its routings, by position. */
public final class Lags {
    public final int count;
    public final int[] from;
    public final int[] to;
    /** A combination of {@link Calendars}, or {@link Calendars#ALWAYS}. */
    public final int[] calendar;

    final List<Lag> source;

    /** With {@code complete} false some orders could not be expanded, so a lag may name an operation that is missing. */
    Lags(
            List<Lag> source,
            Activities activities,
            boolean complete,
            Calendars calendars,
            Errors errors,
            Cancellation cancellation) {
        this.source = source;
        count = source.size();
        from = new int[count];
        to = new int[count];
        calendar = new int[count];
        for (int i = 0; i < count; i++) {
            Lag lag = source.get(i);
            errors.at("lags", i);
            from[i] = find(lag.getFrom(), "from", activities, complete, errors);
            to[i] = find(lag.getTo(), "to", activities, complete, errors);
            if (lag.getType() == LagType.UNKNOWN) {
                errors.known("type", lag.getType());
            }
            check(lag.getMin(), "min", -Limits.TIME, errors);
            check(lag.getMax(), "max", -Limits.TIME, errors);
            check(lag.getFromProgress(), "fromProgress", 0, errors);
            check(lag.getToProgress(), "toProgress", 0, errors);
            calendar[i] = calendars.named(lag.getCalendar(), "calendar", errors);
            cancellation.spend(1);
        }
    }

    private static int find(String id, String field, Activities activities, boolean complete, Errors errors) {
        int found = activities.find(id);
        if (found < 0 && (complete || id.indexOf('/') < 0)) {
            errors.unknown(field, id, "activity", activities.index.keySet());
        }
        return found;
    }

    private static void check(@Nullable Long value, String field, long least, Errors errors) {
        if (value != null) {
            errors.within(field, value, least, Limits.TIME);
        }
    }

    public Lag get(int lag) {
        return source.get(lag);
    }

    /**
     * Every minimum and maximum, as twice the position of its lag, plus 1 for a maximum. Each is one inequality:
     * {@code head - tail >= least}.
     */
    public int[] bounds() {
        int[] bounds = new int[2 * count];
        int end = 0;
        for (int i = 0; i < count; i++) {
            if (source.get(i).getMin() != null) {
                bounds[end++] = 2 * i;
            }
            if (source.get(i).getMax() != null) {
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
