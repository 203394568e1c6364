package org.netzplan.planner.internal.time;

import java.util.Arrays;

/** Working time as sorted stretches {@code [open, close)} with a break between each two. */
public final class Stretches {
    private long[] opens = new long[16];
    private long[] closes = new long[16];
    private int count;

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

    /** The closed time in {@code [from, to)}, which must hold all stretches. */
    public Stretches breaks(long from, long to) {
        Stretches breaks = new Stretches();
        for (int i = 0; i <= count; i++) {
            breaks.add(i == 0 ? from : closes[i - 1], i == count ? to : opens[i]);
        }
        return breaks;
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
