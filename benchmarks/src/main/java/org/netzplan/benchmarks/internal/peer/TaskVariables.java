package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.netzplan.benchmarks.internal.rules.RestatedMode;
import org.netzplan.benchmarks.internal.rules.RestatedTask;
import org.netzplan.benchmarks.internal.rules.Slot;

/** The start and the mode of a task, and the times that follow from them. */
final class TaskVariables {
    /** A time, or the reading of a clock, that a mode and a start decide. */
    interface Point {
        long of(RestatedMode mode, long start);
    }

    /** A mode, whether it is chosen, and the time that it takes if so. */
    record Choice(RestatedMode mode, Literal chosen, IntervalVar interval) {}

    private final CpModel model;
    private final RestatedTask task;
    private final long latest;
    private final IntVar start;
    private final List<Choice> choices = new ArrayList<>();
    private final LinearExpr finish;

    TaskVariables(CpModel model, RestatedTask task, long horizon) {
        this.model = model;
        this.task = task;
        // An empty domain would make the model invalid. The constraints on the start and finish make it infeasible.
        latest = Math.max(task.earliest(), Math.min(Math.min(task.latest(), task.deadline()), horizon));
        start = model.newIntVar(task.earliest(), latest, "");
        model.addLessOrEqual(start, task.latest());
        for (RestatedMode mode : task.modes()) {
            Literal chosen = task.modes().size() == 1 ? model.trueLiteral() : model.newBoolVar("");
            choices.add(new Choice(mode, chosen, interval(mode, chosen, horizon)));
        }
        model.addExactlyOne(choices.stream().map(Choice::chosen).toList());
        finish = at(RestatedMode::finish, true);
        model.addLessOrEqual(finish, Math.min(task.deadline(), horizon));
        for (Choice choice : choices) {
            if (!choice.mode().hours().always()) {
                model.addEquality(choice.interval().getEndExpr(), finish).onlyEnforceIf(choice.chosen());
            }
        }
    }

    RestatedTask task() {
        return task;
    }

    LinearArgument start() {
        return start;
    }

    LinearExpr finish() {
        return finish;
    }

    List<Choice> choices() {
        return choices;
    }

    /** Whether the chosen mode passes the test. */
    Literal takes(Predicate<RestatedMode> test) {
        List<Literal> passing = choices.stream()
                .filter(choice -> test.test(choice.mode()))
                .map(Choice::chosen)
                .toList();
        if (passing.size() == choices.size()) {
            return model.trueLiteral();
        }
        Literal any = model.newBoolVar("");
        model.addEquality(any, LinearExpr.sum(passing.toArray(Literal[]::new)));
        return any;
    }

    /**
     * The point as the start plus an offset. With breaks, every possible start is tried, and those with the same offset
     * share a literal.
     *
     * @param steady whether the point is read on a clock that has no breaks of its own
     */
    LinearExpr at(Point point, boolean steady) {
        LinearExprBuilder sum = LinearExpr.newBuilder().add(start);
        for (Choice choice : choices) {
            RestatedMode mode = choice.mode();
            if (steady && mode.hours().always()) {
                sum.addTerm(choice.chosen(), point.of(mode, task.earliest()) - task.earliest());
                continue;
            }
            Map<Long, List<Long>> byOffset = LongStream.rangeClosed(task.earliest(), latest)
                    .filter(mode::canStart)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            time -> point.of(mode, time) - time, TreeMap::new, Collectors.toList()));
            List<Literal> cases = new ArrayList<>(List.of(choice.chosen().not()));
            byOffset.forEach((offset, times) -> {
                Literal within = model.newBoolVar("");
                Domain domain = Domain.fromValues(
                        times.stream().mapToLong(Long::longValue).toArray());
                model.addLinearExpressionInDomain(start, domain).onlyEnforceIf(within);
                sum.addTerm(within, offset);
                cases.add(within);
            });
            model.addExactlyOne(cases);
        }
        return sum.build();
    }

    Slot slot(CpSolver solver) {
        Choice taken = choices.stream()
                .filter(choice -> solver.booleanValue(choice.chosen()))
                .findAny()
                .orElseThrow();
        return new Slot(task, taken.mode(), solver.value(start));
    }

    private IntervalVar interval(RestatedMode mode, Literal chosen, long horizon) {
        if (mode.hours().always()) {
            return model.newOptionalFixedSizeIntervalVar(start, mode.duration(), chosen, "");
        }
        long room = Math.max(mode.duration(), horizon - task.earliest());
        IntVar end = model.newIntVar(task.earliest(), task.earliest() + room, "");
        return model.newOptionalIntervalVar(start, model.newIntVar(mode.duration(), room, ""), end, chosen, "");
    }
}
