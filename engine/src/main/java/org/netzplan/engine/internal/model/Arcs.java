package org.netzplan.engine.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;

/**
 * Lags between starts: arc a means {@code S[to[a]] - S[from[a]] >= weight[a]}. Where calendars bend that, the arc has
 * a rule, which holds instead, and its weight is what the lag would be without any break.
 */
public final class Arcs {
    public int count;
    public int[] from;
    public int[] to;
    public long[] weight;

    private @Nullable Lag[] rule;
    private boolean plain = true;

    public Arcs(int capacity) {
        from = new int[capacity];
        to = new int[capacity];
        weight = new long[capacity];
        rule = new Lag[capacity];
    }

    /** Whether no arc has a rule. */
    public boolean plain() {
        return plain;
    }

    /** The moments, minimum and calendar of an arc that calendars bend. Its ends are those of the arc, not its own. */
    public @Nullable Lag rule(int arc) {
        return rule[arc];
    }

    public void add(int tail, int head, long length, @Nullable Lag bent) {
        if (count == from.length) {
            int capacity = 2 * count + 8;
            from = Arrays.copyOf(from, capacity);
            to = Arrays.copyOf(to, capacity);
            weight = Arrays.copyOf(weight, capacity);
            rule = Arrays.copyOf(rule, capacity);
        }
        from[count] = tail;
        to[count] = head;
        weight[count] = length;
        if (bent != null) {
            rule[count] = bent;
            plain = false;
        }
        count++;
    }

    public void add(Lag lag, Timing timing) {
        long length = lag.minimum()
                + timing.workUntil(lag.from(), lag.fromMoment())
                - timing.workUntil(lag.to(), lag.toMoment());
        boolean bent = lag.calendar() != null
                || timing.stretches(lag.from(), lag.fromMoment())
                || timing.stretches(lag.to(), lag.toMoment());
        add(lag.from(), lag.to(), length, bent ? lag : null);
    }

    /** Adds "{@code second} starts when {@code first} has finished". */
    public void addPrecedence(int first, int second, Timing timing) {
        add(new Lag(first, Moment.FINISH, second, Moment.START, 0, null), timing);
    }

    /** These arcs, with their numbers, and then the others. */
    public Arcs plus(Arcs others) {
        Arcs all = new Arcs(count + others.count);
        all.addAll(this);
        all.addAll(others);
        return all;
    }

    private void addAll(Arcs others) {
        for (int arc = 0; arc < others.count; arc++) {
            add(others.from[arc], others.to[arc], others.weight[arc], others.rule[arc]);
        }
    }
}
