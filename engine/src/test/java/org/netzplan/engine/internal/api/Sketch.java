package org.netzplan.engine.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;

/** Writes down a project in a line or two. All activities use resource 0. */
final class Sketch {
    private final List<Activity> activities = new ArrayList<>();
    private final List<Lag> lags = new ArrayList<>();
    private final List<DueDate> dueDates = new ArrayList<>();
    private final int capacity;

    Sketch(int capacity) {
        this.capacity = capacity;
    }

    Sketch activity(long duration, int demand) {
        return activity(duration, demand, 0, Activity.UNBOUNDED);
    }

    Sketch activity(long duration, int demand, long release, long deadline) {
        activities.add(new Activity(
                duration, List.of(new Demand(0, demand)), release, Activity.UNBOUNDED, deadline, null, true));
        return this;
    }

    Sketch pinned(long duration, int demand, long start) {
        activities.add(
                new Activity(duration, List.of(new Demand(0, demand)), start, start, Activity.UNBOUNDED, null, true));
        return this;
    }

    /** {@code S[to] - S[from] >= minimum}. */
    Sketch atLeast(int from, int to, long minimum) {
        lags.add(new Lag(from, Moment.START, to, Moment.START, minimum, null));
        return this;
    }

    Sketch between(int from, int to, long minimum, long maximum) {
        return atLeast(from, to, minimum).atLeast(to, from, -maximum);
    }

    Sketch due(int activity, long time, long weight) {
        dueDates.add(DueDate.of(List.of(activity), time, weight));
        return this;
    }

    Project project() {
        return new Project(List.of(new Resource(capacity, List.of())), activities, lags, dueDates, Activity.UNBOUNDED);
    }

    /** Chains of five with a little room to wait, which compete for one resource. Always feasible. */
    static Sketch chains(int activities, long seed, long unit) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(7);
        long previous = 0;
        for (int i = 0; i < activities; i++) {
            long duration = (1 + random.nextInt(10)) * unit + (unit > 1 ? i % 3 : 0);
            sketch.activity(duration, 1 + random.nextInt(5));
            long room = random.nextInt(4) * unit;
            if (i % 5 > 0) {
                sketch.between(i - 1, i, previous, previous + room);
            }
            previous = duration;
        }
        return sketch;
    }
}
