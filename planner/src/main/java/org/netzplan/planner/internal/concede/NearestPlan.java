package org.netzplan.planner.internal.concede;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.report.ScheduleReport;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.solve.Solver;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.verify.VerifiedSchedule;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Fallback;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;

/** The fallback: it leaves out what can never be done, concedes the least that it finds, and plans under that. */
final class NearestPlan {
    /** The work of one unit of effort for one activity. It is the engine's, as are the sizes that count. */
    private static final long WORK_PER_EFFORT = 10_000;

    private static final int LEAST_SIZE = 100;
    private static final int MOST_SIZE = 2000;

    /** Of the time that is left, the share for conceding less. The rest is for the objective. */
    private static final double HAGGLING = 0.55;

    private final long beganNanos;
    private final Cancellation cancellation;
    private final Purse purse;
    private final Set<String> leftOut = new LinkedHashSet<>();
    private Remainder remainder;

    private NearestPlan(Remainder remainder, long beganNanos, Cancellation cancellation) {
        this.remainder = remainder;
        this.beganNanos = beganNanos;
        this.cancellation = cancellation;
        Options options = remainder.whole().request().getOptions();
        long effort = Math.max(Limits.DEFAULT_EFFORT, requireNonNullElse(options.getEffort(), 0L));
        long size = Math.max(LEAST_SIZE, Math.min(MOST_SIZE, remainder.open().activities().count));
        purse = options.getTimeLimitMs() == null
                ? Purse.ofWork(2 * effort * size * WORK_PER_EFFORT)
                : Purse.ofNanos(Purse.nanosLeft(options.getTimeLimitMs(), beganNanos))
                        .share(HAGGLING);
    }

    /** Null if the search gives up even without any deadline, pin and maximal lag. */
    static @Nullable Fallback of(Remainder remainder, Result failure, long beganNanos, Cancellation cancellation) {
        try {
            return new NearestPlan(remainder, beganNanos, cancellation).find(failure);
        } catch (InvalidRequestException invalid) {
            // Without its earliest work a request may begin past the years that calendars cover.
            return null;
        }
    }

    private @Nullable Fallback find(Result first) throws InvalidRequestException {
        Result unknown = new Result.GaveUp(Outcome.Reason.BUDGET, -1, first.statistics());
        Triage obvious = new Triage(remainder, cancellation);
        if (first instanceof Result.NeverOpen) {
            obvious.refuse(first);
        }
        Result failure = leaveOut(obvious.leftOut(false)) ? unknown : first;
        while (true) {
            Dealer dealer = new Dealer(remainder, cancellation);
            FirstDeal search = new FirstDeal(dealer, failure, purse);
            Deal deal = search.find();
            if (deal != null) {
                return planUnder(new Haggling(dealer).overDates(deal, purse), dealer);
            }
            Triage admission = new Triage(remainder, cancellation);
            admission.refuse(search.failure());
            if (!leaveOut(admission.leftOut(search.failure() instanceof Result.GaveUp))) {
                return null;
            }
            failure = unknown;
        }
    }

    private boolean leaveOut(List<String> ids) throws InvalidRequestException {
        if (!ids.isEmpty()) {
            leftOut.addAll(ids);
            remainder = Remainder.of(Conceded.without(remainder, Set.copyOf(ids), cancellation), cancellation);
        }
        return !ids.isEmpty();
    }

    private @Nullable Fallback planUnder(Deal first, Dealer dealer) {
        Deal deal = first;
        for (long improving = Stint.USUAL; ; improving = 0) {
            Remainder conceded = Remainder.of(Conceded.moved(remainder.whole(), deal.moves()), cancellation);
            // Moving a pin out of the past can make the anchor needless, and with it the positions.
            boolean fits =
                    conceded.open().activities().count == remainder.open().activities().count;
            Stint stint = new Stint(
                    Stint.USUAL,
                    improving,
                    0,
                    Stint.UNTIMED,
                    false,
                    fits ? deal.found().asKnown() : null);
            if (!(Solver.solve(searched(conceded.open()), conceded.settledMakespan(), stint, beganNanos, cancellation)
                    instanceof Result.Found found)) {
                return null;
            }
            // The search for the objective may have come upon a schedule that needs less.
            Deal needed = fits && improving > 0 ? dealer.deal(found, deal.latitude()) : deal;
            if (needed.moves().equals(deal.moves())) {
                return report(conceded, found, deal);
            }
            deal = needed;
        }
    }

    /** A named method might not keep deadlines that leave no slack. */
    private static Problem searched(Problem open) {
        Options options = Variants.copy(open.request().getOptions(), new Options());
        options.setMethod(Method.AUTO);
        return Variants.aiming(open, options, open.dueDates(), open.previous());
    }

    private Fallback report(Remainder conceded, Result.Found found, Deal deal) {
        VerifiedSchedule verified = Verifier.accept(
                conceded.whole(), ScheduleReport.draft(conceded, found, true, cancellation), cancellation);
        verified.schedule().setResources(verified.resources());
        Wording wording = new Wording(remainder.whole());
        List<Concession> concessions = new ArrayList<>();
        leftOut.forEach(id -> concessions.add(wording.of(new Hurdle(ConcessionKind.LEFT_OUT, id), 0)));
        deal.moves().forEach((hurdle, by) -> concessions.add(wording.of(hurdle, by)));
        return new Fallback(verified.schedule(), concessions);
    }
}
