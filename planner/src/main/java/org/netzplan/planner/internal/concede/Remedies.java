package org.netzplan.planner.internal.concede;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.PreviousPlan;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.ConcessionKind;

/**
 * The concessions that each clear a conflict. A conflict is as small as it can be, so what clears it may still be too
 * little for the order that it is a part of. The amounts are therefore raised to what the conflict needs with all that
 * leads up to it, and then to what a small request needs as a whole, wherever one concession can do that.
 */
final class Remedies {
    /** The work for all of them, which is far less than a proof may take. */
    private static final long WORK = 30_000_000;

    /** Without a time limit, the work after which even a first remedy for a large conflict is given up. */
    private static final long OVERDRAFT = 2_000_000_000;
    /** With one, the share of the time that is left. A fallback may have to follow. */
    private static final double OVERDRAFT_SHARE = 0.25;

    private static final int MOST_OF_A_KIND = 5;
    private static final int SMALL_REQUEST = 25;

    private final Problem whole;
    private final Problem open;
    private final Hurdles hurdles;
    private final Trials trials;
    private final Cancellation cancellation;
    private final Purse overdraft;

    private Remedies(Remainder remainder, long beganNanos, Cancellation cancellation) {
        Long limit = remainder.whole().request().getOptions().getTimeLimitMs();
        overdraft = limit == null
                ? Purse.ofWork(OVERDRAFT)
                : Purse.ofNanos(Purse.nanosLeft(limit, beganNanos)).share(OVERDRAFT_SHARE);
        whole = remainder.whole();
        open = remainder.open();
        hurdles = new Hurdles(remainder, cancellation);
        trials = new Trials(PreviousPlan.NONE, cancellation);
        this.cancellation = cancellation;
    }

    static List<Concession> of(Remainder remainder, Result proof, long beganNanos, Cancellation cancellation) {
        Wording wording = new Wording(remainder.whole());
        if (proof instanceof Result.NeverOpen closed) {
            return List.of(wording.of(
                    Hurdle.leavingOut(
                            remainder.whole(), remainder.open().activities().listed(closed.activity())),
                    0));
        }
        Map<Hurdle, Long> least = new LinkedHashMap<>();
        new Remedies(remainder, beganNanos, cancellation)
                .find(((Result.Refuted) proof).conflict())
                .forEach((lever, amount) -> least.merge(
                        lever.hurdle(),
                        lever.sign() * amount,
                        (one, other) -> Math.abs(other) < Math.abs(one) ? other : one));
        return least.entrySet().stream()
                .map(remedy -> wording.of(remedy.getKey(), remedy.getValue()))
                .toList();
    }

    private Map<Lever, Long> find(Conflict conflict) {
        Purse purse = overdraft.withWork(WORK);
        Problem core = Extracts.of(open, conflict);
        Map<Lever, Long> amounts = new LinkedHashMap<>();
        long tooLittle = open.calendars().inUse() ? 0 : Math.max(0, conflict.overshoot() - 1);
        measure(inTime(conflict), core, tooLittle, amounts, purse);
        boolean isOneOfTime = !amounts.isEmpty();
        measure(inSupply(conflict), core, 0, amounts, purse);
        if (!isOneOfTime) {
            measure(
                    levers(Hurdles.among(Blame.ints(conflict.activities()), this::leavingOut)),
                    core,
                    0,
                    amounts,
                    purse);
        }
        amounts = raised(amounts, Extracts.of(open, Set.copyOf(conflict.activities())::contains), purse);
        amounts.replaceAll((lever, amount) -> Math.max(amount, lever.lackInAll(open)));
        boolean small = open.activities().count <= SMALL_REQUEST;
        if (small || !conflict.bounded().isEmpty()) {
            BitSet leading = Extracts.withPredecessors(open, conflict.activities(), cancellation);
            amounts = raised(amounts, Extracts.of(open, leading::get), purse);
            if (small && leading.cardinality() < open.activities().count) {
                amounts = raised(amounts, open, purse);
            }
        }
        return amounts;
    }

    private List<Lever> inTime(Conflict conflict) {
        List<Lever> levers =
                new ArrayList<>(levers(Hurdles.among(Blame.ints(conflict.bounded()), i -> hurdles.deadline(open, i))));
        for (Lever later : levers(Hurdles.among(Blame.ints(conflict.activities()), i -> hurdles.pin(open, i)))) {
            levers.add(later);
            levers.add(new Lever(later.hurdle(), -1));
        }
        levers.addAll(levers(Hurdles.among(Blame.ints(conflict.lags()), bound -> hurdles.lag(open, bound))));
        return levers;
    }

    /** A machine that changes over must keep its capacity of 1. */
    private List<Lever> inSupply(Conflict conflict) {
        Resources resources = open.resources();
        IntStream members = Blame.ints(conflict.pools())
                .flatMap(pool -> IntStream.of(open.pools().members(pool)));
        IntStream growing = IntStream.concat(Blame.ints(conflict.resources()), members)
                .filter(i -> Absent.asEmpty(resources.get(i).getChangeovers()).isEmpty());
        List<Lever> levers = new ArrayList<>(
                levers(Hurdles.among(growing, i -> new Hurdle(ConcessionKind.CAPACITY, resources.id(i)))));
        levers.addAll(levers(Hurdles.among(
                Blame.ints(conflict.materials()),
                i -> new Hurdle(ConcessionKind.MATERIAL, open.materials().id(i)))));
        return levers;
    }

    private @Nullable Hurdle leavingOut(int activity) {
        int listed = open.activities().listed(activity);
        return listed < 0 ? null : Hurdle.leavingOut(whole, listed);
    }

    private static List<Lever> levers(List<Hurdle> hurdles) {
        return hurdles.stream()
                .limit(MOST_OF_A_KIND)
                .map(hurdle -> new Lever(hurdle, 1))
                .toList();
    }

    /** Until there is a remedy, each lever gets its first trials from the overdraft, or for a small part in any case. */
    private void measure(List<Lever> levers, Problem part, long tooLittle, Map<Lever, Long> amounts, Purse purse) {
        for (Lever lever : levers) {
            boolean affordable = part.activities().count <= SMALL_REQUEST || !overdraft.isEmpty();
            if (affordable && (amounts.isEmpty() || !purse.isEmpty())) {
                long amount = least(lever, part, tooLittle, purse.share(0.5));
                if (amount > 0) {
                    amounts.put(lever, amount);
                }
            }
        }
    }

    /**
     * Those that clear a larger part too, if any does. More capacity or material is often not to be had, so those in
     * time stay unless one of them does.
     */
    private Map<Lever, Long> raised(Map<Lever, Long> amounts, Problem part, Purse purse) {
        Map<Lever, Long> raised = new LinkedHashMap<>();
        amounts.forEach((lever, enough) -> {
            long amount =
                    purse.left() < Trials.leastWork(part) ? enough : least(lever, part, enough - 1, purse.share(0.5));
            if (amount > 0) {
                raised.put(lever, Math.max(enough, amount));
            }
        });
        if (raised.keySet().stream().noneMatch(Lever::isInTime)) {
            boolean noneClears = raised.isEmpty();
            amounts.forEach((lever, amount) -> {
                if (noneClears || lever.isInTime()) {
                    raised.put(lever, amount);
                }
            });
        }
        return raised;
    }

    private long least(Lever lever, Problem part, long tooLittle, Purse purse) {
        LongUnaryOperator trial =
                amount -> trials.probe(lever.pulled(part, amount, whole, hurdles), purse) instanceof Result.Found found
                        ? lever.needed(part, amount, found, hurdles)
                        : Bisection.FAILED;
        long ceiling = lever.ceiling(part);
        long next = tooLittle + 1;
        if (next > ceiling || trial.applyAsLong(next) != Bisection.FAILED) {
            return next > ceiling ? Bisection.FAILED : next;
        }
        long enough = next == ceiling ? Bisection.FAILED : trial.applyAsLong(ceiling);
        if (enough == Bisection.FAILED) {
            return enough;
        }
        return lever.isMeasured()
                ? Bisection.least(next, enough, trial, purse)
                : Bisection.leastFromBelow(next, ceiling, trial, purse);
    }
}
