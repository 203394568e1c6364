package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import org.netzplan.benchmarks.internal.report.Answer;
import org.netzplan.schemas.Status;

/** Runs CP-SAT with one worker and no linearisation, probing or symmetry detection. Building the model is not timed. */
public final class CpSat {
    static {
        Loader.loadNativeLibraries();
    }

    /** A better schedule, and when it was found. */
    public record Improvement(double millis, long objective) {}

    /**
     * A run.
     *
     * @param sound false if CP-SAT gave a schedule that breaks the network, which then counts as no answer
     */
    public record Run(Answer answer, List<Improvement> improvements, boolean sound) {}

    private CpSat() {}

    public static Run solve(Network network, long millis) {
        return run(network, new PeerModel(network, false), millis, false);
    }

    /** Stops at the first schedule or proof. */
    public static Answer firstAnswer(Network network, long millis) {
        return run(network, new PeerModel(network, false), millis, true).answer();
    }

    /**
     * For small projects only. With large time values CP-SAT can crawl through a cumulative one unit a step, so where
     * that model brings no proof in a tenth of the time, it gets one that decides sequences instead.
     */
    static Run decide(Network network, long millis) {
        Run usual = solve(network, millis / 10);
        if (usual.answer().proved()) {
            return usual;
        }
        Run second = solveBySequence(network, millis);
        return second.answer().scheduled() || !usual.answer().scheduled() ? second : usual;
    }

    static Run solveBySequence(Network network, long millis) {
        return run(network, new PeerModel(network, true), millis, false);
    }

    private static Run run(Network network, PeerModel model, long limit, boolean firstOnly) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setCatchSigintSignal(false)
                .setStopAfterFirstSolution(firstOnly)
                .setMaxTimeInSeconds(limit / 1000.0);
        List<Improvement> improvements = new ArrayList<>();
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
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            Status without = status == CpSolverStatus.INFEASIBLE ? Status.INFEASIBLE : Status.UNRESOLVED;
            return new Run(new Answer(without, 0, 0, false, millis, 0), improvements, true);
        }
        long[] starts = model.starts(solver);
        if (!network.admits(starts)) {
            return new Run(new Answer(Status.UNRESOLVED, 0, 0, false, millis, 0), List.of(), false);
        }
        long bound = Math.round(solver.bestObjectiveBound());
        boolean optimal = status == CpSolverStatus.OPTIMAL;
        return new Run(
                new Answer(Status.SCHEDULED, network.objective(starts), bound, optimal, millis, 0), improvements, true);
    }
}
