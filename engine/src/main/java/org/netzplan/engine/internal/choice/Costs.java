package org.netzplan.engine.internal.choice;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.search.Formula;
import org.netzplan.engine.internal.search.Literal;
import org.netzplan.engine.internal.search.Sum;

/** The times and sums by which a search judges a plan. */
final class Costs {
    final int makespan;
    final Sum tardiness = new Sum();
    final Sum displacement = new Sum();

    /** Each of these times is at least what the lags into it ask, and at most what the lags out of it allow. */
    private final Map<Integer, ToLongFunction<long[]>> values = new LinkedHashMap<>();

    Costs(Objective objective, long @Nullable [] aims, Course[] courses, long end, Formula formula) {
        makespan = formula.time(Pace.INSTANT, Math.min(0, end), end);
        for (Course course : courses) {
            formula.require(Course.gap(course.finish, makespan, 0), Literal.TRUE);
        }
        for (int date = 0; date < objective.due.length; date++) {
            int completion = formula.time(Pace.INSTANT, objective.due[date], objective.lastCompletion(date, end));
            DueDate.End[] ends = objective.ends[date];
            for (DueDate.End own : ends) {
                formula.require(own.lagTo(courses[own.activity()].finish, Moment.START, completion), Literal.TRUE);
            }
            tardiness.addRise(completion, objective.weight[date]);
            values.put(completion, times -> Stream.of(ends)
                    .mapToLong(own -> own.completion(times[courses[own.activity()].finish]))
                    .max()
                    .orElseThrow());
        }
        for (int activity = 0; aims != null && activity < aims.length; activity++) {
            if (aims[activity] != NEVER) {
                aimAt(activity, aims[activity], formula);
            }
        }
    }

    private void aimAt(int start, long aim, Formula formula) {
        int later = formula.time(Pace.INSTANT, aim, Math.max(aim, formula.upper(start)));
        int earlier = formula.time(Pace.INSTANT, Math.min(aim, formula.lower(start)), aim);
        formula.require(Course.gap(start, later, 0), Literal.TRUE);
        formula.require(Course.gap(earlier, start, 0), Literal.TRUE);
        displacement.addRise(later, 1);
        displacement.addFall(earlier, 1);
        values.put(later, times -> times[start]);
        values.put(earlier, times -> times[start]);
    }

    /** Once the activities' times are written. */
    void write(long[] times) {
        values.forEach((variable, value) -> times[variable] = value.applyAsLong(times));
    }
}
