package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.List;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.DueDate;

/** Weighted tardiness, with makespan breaking ties. Without due dates the tardiness is always 0. */
public final class Objective {
    /** By due date, of which only those that can cost anything are kept. */
    public final DueDate.End[][] ends;

    public final long[] due;
    public final long[] weight;

    private final Timing timing;

    /** What a schedule costs. */
    public record Cost(long tardiness, long makespan) {
        public boolean isBelow(Cost other) {
            return tardiness != other.tardiness ? tardiness < other.tardiness : makespan < other.makespan;
        }
    }

    /** @param timing tells the finishes wherever only starts are given */
    public Objective(Timing timing, List<DueDate> dueDates) {
        this.timing = timing;
        List<DueDate> counting = dueDates.stream()
                .filter(date -> date.weight() > 0 && !date.ends().isEmpty())
                .toList();
        ends = new DueDate.End[counting.size()][];
        due = new long[counting.size()];
        weight = new long[counting.size()];
        for (int date = 0; date < due.length; date++) {
            DueDate given = counting.get(date);
            ends[date] = given.ends().toArray(DueDate.End[]::new);
            due[date] = given.time();
            weight[date] = given.weight();
        }
    }

    public static Objective makespanOf(Network network) {
        return new Objective(network.timing, List.of());
    }

    public boolean hasDueDates() {
        return due.length > 0;
    }

    public long completion(int date, long[] starts) {
        long completion = -NEVER;
        for (DueDate.End end : ends[date]) {
            completion = Math.max(completion, end.completion(timing.finish(end.activity(), starts[end.activity()])));
        }
        return completion;
    }

    /** If everything finishes by {@code end}; never before it is due. */
    public long lastCompletion(int date, long end) {
        return Stream.of(ends[date]).mapToLong(own -> own.completion(end)).reduce(due[date], Math::max);
    }

    public long tardiness(int date, long[] starts) {
        return weight[date] * Math.max(0, completion(date, starts) - due[date]);
    }

    public Cost costOf(long[] starts) {
        return costOfFinishes(timing.finishes(starts));
    }

    public Cost costOfFinishes(long[] finishes) {
        long tardiness = 0;
        for (int date = 0; date < due.length; date++) {
            long late = 0;
            for (DueDate.End end : ends[date]) {
                late = Math.max(late, end.completion(finishes[end.activity()]) - due[date]);
            }
            tardiness += weight[date] * late;
        }
        long makespan = 0;
        for (long finish : finishes) {
            makespan = Math.max(makespan, finish);
        }
        return new Cost(tardiness, makespan);
    }
}
