package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.List;
import org.netzplan.benchmarks.internal.rules.Station;

/** The changeovers of a machine, as a tour through the tasks that hold it. Node 0 is its beginning and its end. */
final class Sequence {
    private record Visit(TaskVariables variables, LinearExpr arrival, LinearExpr departure) {}

    private Sequence() {}

    static void add(CpModel model, Station machine, List<TaskVariables> tasks) {
        List<Visit> visits = tasks.stream()
                .filter(task -> task.task().modes().stream().anyMatch(mode -> mode.holds(machine) > 0))
                .map(task -> visit(machine, task))
                .toList();
        CircuitConstraint tour = model.addCircuit();
        Literal unused = model.newBoolVar("");
        tour.addArc(0, 0, unused);
        for (int to = 1; to <= visits.size(); to++) {
            Visit next = visits.get(to - 1);
            Literal elsewhere = next.variables().takes(mode -> mode.holds(machine) == 0);
            tour.addArc(to, to, elsewhere);
            model.addImplication(unused, elsewhere);
            tour.addArc(to, 0, model.newBoolVar(""));
            Literal first = model.newBoolVar("");
            tour.addArc(0, to, first);
            model.addGreaterOrEqual(
                            next.arrival(),
                            machine.changeover(null, next.variables().task()))
                    .onlyEnforceIf(first);
            for (int from = 1; from <= visits.size(); from++) {
                if (from != to) {
                    tour.addArc(from, to, follows(model, machine, visits.get(from - 1), next));
                }
            }
        }
    }

    private static Visit visit(Station machine, TaskVariables task) {
        boolean steady = machine.changesOverAnyTime(task.task());
        return new Visit(
                task,
                task.at((mode, start) -> machine.changeoverClock(start), steady),
                task.at((mode, start) -> machine.changeoverClock(mode.finish(start)), steady));
    }

    private static Literal follows(CpModel model, Station machine, Visit before, Visit next) {
        Literal follows = model.newBoolVar("");
        long needed =
                machine.changeover(before.variables().task(), next.variables().task());
        model.addLessOrEqual(before.variables().finish(), next.variables().start())
                .onlyEnforceIf(follows);
        model.addLessOrEqual(LinearExpr.affine(before.departure(), 1, needed), next.arrival())
                .onlyEnforceIf(follows);
        return follows;
    }
}
