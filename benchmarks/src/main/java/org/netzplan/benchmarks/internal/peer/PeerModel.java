package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;

/** One interval an activity, one cumulative a resource and one inequality a lag. */
final class PeerModel {
    /** CP-SAT reports objectives as doubles and multiplies times by demands; below this both are exact. */
    private static final long LARGEST_HORIZON = 1L << 48;

    /** So much of a resource, for so long. */
    record Claim(IntervalVar interval, int amount) {}

    private final CpModel model = new CpModel();
    private final List<IntVar> starts = new ArrayList<>();
    private final List<IntervalVar> intervals = new ArrayList<>();

    /** With {@code bySequence}, {@link ForbiddenSets} take the place of the cumulatives. */
    PeerModel(Network network, boolean bySequence) {
        long horizon = network.horizon();
        if (horizon > LARGEST_HORIZON) {
            throw new IllegalArgumentException("a horizon of " + horizon + " is too large to trust CP-SAT with");
        }
        for (Network.Task task : network.tasks()) {
            long latest = Math.min(task.latest(), horizon - task.duration());
            // An empty domain would make the model invalid, where it should be infeasible.
            IntVar start = model.newIntVar(task.earliest(), Math.max(task.earliest(), latest), "");
            if (latest < task.earliest()) {
                model.addLessOrEqual(start, latest);
            }
            starts.add(start);
            intervals.add(model.newFixedSizeIntervalVar(start, task.duration(), ""));
        }
        for (Network.Arc arc : network.arcs()) {
            model.addGreaterOrEqual(starts.get(arc.to()), LinearExpr.affine(starts.get(arc.from()), 1, arc.weight()));
        }
        ForbiddenSets forbiddenSets = new ForbiddenSets(model);
        for (Network.Pool pool : network.pools()) {
            if (bySequence) {
                forbiddenSets.limit(claims(pool), pool.capacity());
            } else {
                CumulativeConstraint cumulative = model.addCumulative(pool.capacity());
                claims(pool).forEach(claim -> cumulative.addDemand(claim.interval(), claim.amount()));
            }
        }
        if (network.tardiness()) {
            minimiseTardiness(network.tasks(), horizon);
        } else {
            IntVar makespan = model.newIntVar(0, horizon, "");
            intervals.forEach(interval -> model.addGreaterOrEqual(makespan, interval.getEndExpr()));
            model.minimize(makespan);
        }
    }

    CpModel model() {
        return model;
    }

    long[] starts(CpSolver solver) {
        return starts.stream().mapToLong(solver::value).toArray();
    }

    private List<Claim> claims(Network.Pool pool) {
        List<Claim> claims = new ArrayList<>();
        for (Network.Use use : pool.uses()) {
            claims.add(new Claim(intervals.get(use.task()), use.amount()));
        }
        for (Network.Block block : pool.blocks()) {
            claims.add(new Claim(model.newFixedInterval(block.from(), block.to() - block.from(), ""), block.amount()));
        }
        return claims;
    }

    private void minimiseTardiness(List<Network.Task> tasks, long horizon) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int i = 0; i < tasks.size(); i++) {
            Network.Task task = tasks.get(i);
            if (task.weight() > 0) {
                IntVar late = model.newIntVar(0, Math.max(0, horizon - task.due()), "");
                model.addGreaterOrEqual(late, LinearExpr.affine(starts.get(i), 1, task.duration() - task.due()));
                sum.addTerm(late, task.weight());
            }
        }
        model.minimize(sum);
    }
}
