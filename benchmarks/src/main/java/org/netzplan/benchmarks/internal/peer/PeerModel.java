package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.benchmarks.internal.rules.Link;
import org.netzplan.benchmarks.internal.rules.RestatedSupply;
import org.netzplan.benchmarks.internal.rules.RestatedTask;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.rules.Slot;
import org.netzplan.benchmarks.internal.rules.Station;

/** One interval a mode, one cumulative a resource and one inequality a lag. It minimises the rulebook's objective. */
final class PeerModel {
    /** CP-SAT reports objectives as doubles and multiplies times by demands; below this both are exact. */
    private static final long LARGEST_HORIZON = 1L << 48;

    /** Amounts of material with more decimals are refused. */
    private static final int DECIMALS = 3;

    /** So much of a resource, for so long, if it is present. */
    record Claim(IntervalVar interval, int amount, Literal present) {}

    private final CpModel model = new CpModel();
    private final List<TaskVariables> tasks = new ArrayList<>();
    private final long horizon;

    /** With {@code bySequence}, {@link ForbiddenSets} take the place of the cumulatives. */
    PeerModel(Rulebook rules, boolean bySequence) {
        horizon = rules.horizon();
        if (horizon > LARGEST_HORIZON) {
            throw new IllegalArgumentException("a horizon of " + horizon + " is too large to trust CP-SAT with");
        }
        rules.tasks().forEach(task -> tasks.add(new TaskVariables(model, task, horizon)));
        rules.links().forEach(this::keep);
        rules.supplies().forEach(supply -> supply.before().forEach((time, amount) -> limit(supply, time, amount)));
        ForbiddenSets forbiddenSets = new ForbiddenSets(model);
        for (Station station : rules.stations()) {
            if (bySequence) {
                forbiddenSets.limit(claims(station), station.capacity());
            } else {
                CumulativeConstraint cumulative = model.addCumulative(station.capacity());
                claims(station).forEach(claim -> cumulative.addDemand(claim.interval(), claim.amount()));
            }
            if (!station.changeovers().isEmpty()) {
                Sequence.add(model, station, tasks);
            }
        }
        model.minimize(rules.tardiness() ? tardiness() : makespan());
    }

    CpModel model() {
        return model;
    }

    List<Slot> slots(CpSolver solver) {
        return tasks.stream().map(task -> task.slot(solver)).toList();
    }

    private void keep(Link link) {
        TaskVariables from = tasks.get(link.from());
        TaskVariables to = tasks.get(link.to());
        boolean steady = link.clock().always();
        LinearExprBuilder distance =
                LinearExpr.newBuilder().add(to.at(link::head, steady)).addTerm(from.at(link::tail, steady), -1);
        long least = Fields.time(link.lag().getMin(), Long.MIN_VALUE);
        long most = Fields.time(link.lag().getMax(), Long.MAX_VALUE);
        Literal[] binding = {from.takes(link::bindsTail), to.takes(link::bindsHead)};
        if (least > most) {
            model.addBoolOr(List.of()).onlyEnforceIf(binding);
        } else {
            model.addLinearConstraint(distance, least, most).onlyEnforceIf(binding);
        }
    }

    private void limit(RestatedSupply supply, long time, BigDecimal amount) {
        LinearExprBuilder taken = LinearExpr.newBuilder();
        for (TaskVariables task : tasks) {
            for (TaskVariables.Choice choice : task.choices()) {
                if (choice.mode().takes(supply).signum() > 0) {
                    Literal counted = model.newBoolVar("");
                    model.addGreaterOrEqual(task.start(), time)
                            .onlyEnforceIf(new Literal[] {choice.chosen(), counted.not()});
                    taken.addTerm(counted, whole(choice.mode().takes(supply)));
                }
            }
        }
        model.addLessOrEqual(taken, whole(amount));
    }

    private static long whole(BigDecimal amount) {
        return amount.movePointRight(DECIMALS).longValueExact();
    }

    private List<Claim> claims(Station station) {
        List<Claim> claims = new ArrayList<>();
        tasks.stream()
                .flatMap(task -> task.choices().stream())
                .filter(choice -> choice.mode().holds(station) > 0)
                .forEach(choice ->
                        claims.add(new Claim(choice.interval(), choice.mode().holds(station), choice.chosen())));
        for (Station.Block block : station.reserved()) {
            IntervalVar interval = model.newFixedInterval(block.from(), block.to() - block.from(), "");
            claims.add(new Claim(interval, block.amount(), model.trueLiteral()));
        }
        return claims;
    }

    private LinearArgument makespan() {
        IntVar makespan = model.newIntVar(0, horizon, "");
        tasks.forEach(task -> model.addGreaterOrEqual(makespan, task.finish()));
        return makespan;
    }

    private LinearArgument tardiness() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (TaskVariables variables : tasks) {
            RestatedTask task = variables.task();
            if (task.weight() > 0) {
                IntVar late = model.newIntVar(0, Math.max(0, horizon - task.due()), "");
                model.addGreaterOrEqual(late, LinearExpr.affine(variables.finish(), 1, -task.due()));
                sum.addTerm(late, task.weight());
            }
        }
        return sum.build();
    }
}
