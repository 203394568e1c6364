package org.netzplan.planner.internal.concede;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.report.ScheduleReport;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.Schedule;

/** Tries the open problem under a latitude, and works out what the schedules need. */
final class Dealer {
    final Remainder remainder;
    final Hurdles hurdles;

    private final Trials trials;
    private final Cancellation cancellation;

    Dealer(Remainder remainder, Cancellation cancellation) {
        this.remainder = remainder;
        this.cancellation = cancellation;
        hurdles = new Hurdles(remainder, cancellation);
        trials = new Trials(remainder.open().previous(), cancellation);
    }

    /** @param lastTry whether nothing is left to loosen if it fails */
    Result decide(Latitude latitude, boolean lastTry, Purse purse) {
        List<Goal> dueDates = hurdles.asDueDates(hurdle -> latitude.of(hurdle).later() > 0);
        return lastTry
                ? trials.insist(under(latitude), dueDates, purse)
                : trials.decide(under(latitude), dueDates, purse);
    }

    @Nullable
    Deal probe(Latitude latitude, Purse purse) {
        return dealIfAny(trials.probe(under(latitude), purse), latitude);
    }

    /** @param known keeps within the latitude */
    @Nullable
    Deal minimise(Latitude latitude, Predicate<Hurdle> wished, @Nullable Deal known, Purse purse) {
        List<Goal> dueDates = hurdles.asDueDates(wished);
        return dueDates.isEmpty() || purse.isEmpty()
                ? null
                : dealIfAny(
                        trials.minimise(under(latitude), dueDates, known == null ? null : known.found(), purse),
                        latitude);
    }

    private Problem under(Latitude latitude) {
        return hurdles.loosened(remainder.open(), latitude);
    }

    private @Nullable Deal dealIfAny(Result result, Latitude latitude) {
        return result instanceof Result.Found found ? deal(found, latitude) : null;
    }

    Deal deal(Result.Found found, Latitude latitude) {
        Map<Hurdle, Long> moves = hurdles.movesOf(remainder.open(), found.timetable());
        if (latitude.widensLags()) {
            Problem whole = remainder.whole();
            Schedule draft = ScheduleReport.draft(remainder, found, false, cancellation);
            long[] excess = Verifier.excessOfLags(Conceded.moved(whole, moves), draft, cancellation);
            for (int i = 0; i < remainder.open().lags().count; i++) {
                int lag = remainder.open().lags().listed(i);
                if (excess[lag] != 0) {
                    moves.merge(Hurdle.lag(whole, lag), excess[lag], Math::max);
                }
            }
        }
        return new Deal(found, moves);
    }
}
