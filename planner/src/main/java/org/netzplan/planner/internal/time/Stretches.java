package org.netzplan.planner.internal.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Working time as sorted stretches {@code [open, close)} with a break between each two. */
public final class Stretches {
    /** The time in {@code [from, to)}. */
    public record Span(long from, long to) {}

    private long[] opens = new long[16];
    private long[] closes = new long[16];
    private int count;

    /** The time that any of these spans covers. */
    public static Stretches covering(List<Span> spans) {
        Stretches covered = new Stretches();
        spans.stream()
                .sorted(Comparator.comparingLong(Span::from))
                .forEach(span -> covered.add(span.from(), span.to()));
        return covered;
    }

    /** Adds a stretch that opens no earlier than the last one. An empty one is left out. */
    void add(long open, long close) {
        if (close <= open) {
            return;
        }
        if (count > 0 && open <= closes[count - 1]) {
            closes[count - 1] = Math.max(closes[count - 1], close);
            return;
        }
        if (count == opens.length) {
            opens = Arrays.copyOf(opens, count + count / 2);
            closes = Arrays.copyOf(closes, opens.length);
        }
        opens[count] = open;
        closes[count++] = close;
    }

    public int count() {
        return count;
    }

    public long open(int stretch) {
        return opens[stretch];
    }

    public long close(int stretch) {
        return closes[stretch];
    }

    /** The time that is open in both. */
    public Stretches and(Stretches other) {
        Stretches both = new Stretches();
        for (int mine = 0, theirs = 0; mine < count && theirs < other.count; ) {
            both.add(Math.max(opens[mine], other.opens[theirs]), Math.min(closes[mine], other.closes[theirs]));
            if (closes[mine] < other.closes[theirs]) {
                mine++;
            } else {
                theirs++;
            }
        }
        return both;
    }

    /** The time that is open in either. */
    public Stretches or(Stretches other) {
        Stretches either = new Stretches();
        for (int mine = 0, theirs = 0; mine < count || theirs < other.count; ) {
            if (theirs == other.count || (mine < count && opens[mine] < other.opens[theirs])) {
                either.add(opens[mine], closes[mine++]);
            } else {
                either.add(other.opens[theirs], other.closes[theirs++]);
            }
        }
        return either;
    }

    /** The closed time in {@code [from, to)}. */
    public Stretches breaks(long from, long to) {
        Stretches breaks = new Stretches();
        for (int i = 0; i <= count; i++) {
            breaks.add(i == 0 ? from : Math.max(from, closes[i - 1]), i == count ? to : Math.min(to, opens[i]));
        }
        return breaks;
    }

    /** When the last stretch closes, or {@link Long#MIN_VALUE}. */
    long end() {
        return count == 0 ? Long.MIN_VALUE : closes[count - 1];
    }

    /** The length of all stretches together. */
    public long total() {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += closes[i] - opens[i];
        }
        return total;
    }

    /** The length of the longest stretch, or 0. */
    public long longest() {
        long longest = 0;
        for (int i = 0; i < count; i++) {
            longest = Math.max(longest, closes[i] - opens[i]);
        }
        return longest;
    }
}
