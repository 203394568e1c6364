package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.List;
import org.netzplan.engine.internal.api.terms.DueDate;

/** Weighted tardiness, with makespan breaking ties. Without due dates the tardiness is always 0. */
public final class Objective {
    public final int[][] activities;
    public final long[] due;
    public final long[] weight;

    private final Network network;

    /** What a schedule costs. */
    public record Cost(long tardiness, long makespan) {
        public boolean isBelow(Cost other) {
            return tardiness != other.tardiness ? tardiness < other.tardiness : makespan < other.makespan;
        }
    }

    public Objective(Network network, List<DueDate> dueDates) {
        this.network = network;
        List<DueDate> counting = dueDates.stream()
                .filter(date -> date.weight() > 0 && !date.activities().isEmpty())
                .toList();
        activities = new int[counting.size()][];
        due = new long[counting.size()];
        weight = new long[counting.size()];
        for (int date = 0; date < due.length; date++) {
            DueDate given = counting.get(date);
            activities[date] =
                    given.activities().stream().mapToInt(Integer::intValue).toArray();
            due[date] = given.time();
            weight[date] = given.weight();
        }
    }

    public static Objective makespanOf(Network network) {
        return new Objective(network, List.of());
    }

    public boolean hasDueDates() {
        return due.length > 0;
    }

    public long completion(int date, long[] starts) {
        long completion = -NEVER;
        for (int activity : activities[date]) {
            completion = Math.max(completion, network.timing.finish(activity, starts[activity]));
        }
        return completion;
    }

    public long tardiness(int date, long[] starts) {
        return weight[date] * Math.max(0, completion(date, starts) - due[date]);
    }

    public Cost costOf(long[] starts) {
        long tardiness = 0;
        for (int date = 0; date < due.length; date++) {
            tardiness += tardiness(date, starts);
        }
        return new Cost(tardiness, Math.max(0, network.end(starts)));
    }
}
