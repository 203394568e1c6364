package org.netzplan.planner.internal.concede;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.avro.generic.IndexedRecord;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.PreviousPlan;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleRequest;

/** Copies of problems and requests that differ in some parts, and share the rest. */
final class Variants {
    private Variants() {}

    static Problem of(Problem problem, Activities activities, Lags lags) {
        return new Problem(
                problem.request(),
                problem.site(),
                activities,
                lags,
                problem.orders(),
                problem.dueDates(),
                problem.facts(),
                problem.previous(),
                problem.units(),
                problem.warnings());
    }

    static Problem at(Problem problem, Resources resources, Materials materials) {
        Site site = problem.site();
        Site other =
                new Site(site.order(), site.clock(), site.now(), site.calendars(), resources, site.pools(), materials);
        return new Problem(
                problem.request(),
                other,
                problem.activities(),
                problem.lags(),
                problem.orders(),
                problem.dueDates(),
                problem.facts(),
                problem.previous(),
                problem.units(),
                problem.warnings());
    }

    /** An open problem with other aims. */
    static Problem aiming(Problem open, Options options, List<Goal> dueDates, PreviousPlan previous) {
        ScheduleRequest request = copy(open.request(), new ScheduleRequest());
        request.setOptions(options);
        return new Problem(
                request,
                open.site(),
                open.activities(),
                open.lags(),
                List.of(),
                dueDates,
                open.facts(),
                previous,
                open.units(),
                open.warnings());
    }

    static <T extends IndexedRecord> T copy(T record, T blank) {
        record.getSchema().getFields().forEach(field -> blank.put(field.pos(), record.get(field.pos())));
        return blank;
    }

    static Activities copy(Activities activities) {
        return activities.some(IntStream.range(0, activities.count).toArray(), activities::ways);
    }

    /** @param reverse whether it is {@linkplain Hurdle#isMaximalInReverse maximal in reverse} */
    static Lag widened(Lag lag, boolean reverse, long by) {
        Long bound = reverse ? lag.getMin() : lag.getMax();
        if (by == 0 || bound == null) {
            return lag;
        }
        Lag wider = copy(lag, new Lag());
        if (reverse) {
            wider.setMin(by == Give.ANY ? null : Long.valueOf(bound - by));
        } else {
            wider.setMax(by == Give.ANY ? null : Long.valueOf(bound + by));
        }
        return wider;
    }

    static Lags changed(Lags lags, IntFunction<Lag> lag) {
        List<Lags.Row> rows = new ArrayList<>(lags.count);
        for (int i = 0; i < lags.count; i++) {
            rows.add(lags.row(i, lag.apply(i)));
        }
        return Lags.of(rows);
    }
}
