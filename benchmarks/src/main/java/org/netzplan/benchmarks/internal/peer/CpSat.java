package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.rules.Slot;
import org.netzplan.schemas.Status;

/**
 * Runs CP-SAT. Building the model is not timed. A schedule of CP-SAT's that breaks the rules counts as no answer.
 *
 * <p>One worker does best without linearisation, probing and symmetry detection. Several keep CP-SAT's defaults, which
 * bring its neighbourhood searches.
 */
public final class CpSat {
    static {
        Loader.loadNativeLibraries();
    }

    /** A better schedule, and when it was found. */
    public record Improvement(double millis, long objective) {}

    private final Rulebook rules;
    private final CpSolver solver = new CpSolver();
    private final List<Improvement> improvements = new ArrayList<>();

    private CpSat(Rulebook rules, long millis, int workers) {
        this.rules = rules;
        solver.getParameters()
                .setNumWorkers(workers)
                .setCatchSigintSignal(false)
                .setMaxTimeInSeconds(millis / 1000.0);
        if (workers == 1) {
            solver.getParameters()
                    .setLinearizationLevel(0)
                    .setCpModelProbingLevel(0)
                    .setSymmetryLevel(0);
        }
    }

    public static Score solve(Rulebook rules, long millis, int workers) {
        return new CpSat(rules, millis, workers).run(false);
    }

    /** Stops at the first schedule or proof. */
    public static Score firstAnswer(Rulebook rules, long millis) {
        CpSat peer = new CpSat(rules, millis, 1);
        peer.solver.getParameters().setStopAfterFirstSolution(true);
        return peer.run(false);
    }

    public static List<Improvement> improvements(Rulebook rules, long millis) {
        CpSat peer = new CpSat(rules, millis, 1);
        return peer.run(false).scheduled() ? peer.improvements : List.of();
    }

    /**
     * For small projects only. With large time values CP-SAT can crawl through a cumulative one unit a step, so where
     * that model brings no proof in a tenth of the time, it gets one that decides sequences instead.
     */
    public static Score decide(Rulebook rules, long millis) {
        Score usual = solve(rules, millis / 10, 1);
        if (usual.proved()) {
            return usual;
        }
        Score second = solveBySequence(rules, millis);
        return second.scheduled() || !usual.scheduled() ? second : usual;
    }

    static Score solveBySequence(Rulebook rules, long millis) {
        return new CpSat(rules, millis, 1).run(true);
    }

    private Score run(boolean bySequence) {
        PeerModel model = new PeerModel(rules, bySequence);
        CpSolverStatus status = solver.solve(model.model(), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                improvements.add(new Improvement(1000 * wallTime(), Math.round(objectiveValue())));
            }
        });
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(
                    "CP-SAT refuses the model: " + model.model().validate());
        }
        double millis = 1000 * solver.wallTime();
        boolean optimal = status == CpSolverStatus.OPTIMAL;
        if (optimal || status == CpSolverStatus.FEASIBLE) {
            List<Slot> slots = model.slots(solver);
            if (rules.admits(slots)) {
                long bound = Math.round(solver.bestObjectiveBound());
                return new Score(Status.SCHEDULED, rules.objective(slots), bound, optimal, millis, 0);
            }
        }
        return new Score(
                status == CpSolverStatus.INFEASIBLE ? Status.INFEASIBLE : Status.UNRESOLVED, 0, 0, false, millis, 0);
    }
}
