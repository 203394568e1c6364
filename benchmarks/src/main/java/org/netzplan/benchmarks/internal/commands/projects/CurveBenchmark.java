package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.BudgetPlot;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makespan against budget. Netzplan runs once for each budget; CP-SAT's points come from one run at the largest. */
@Command(name = "curve", description = "Plots makespan against budget for Netzplan and CP-SAT.")
public final class CurveBenchmark extends SetMeasurement {
    private static final List<Long> BUDGETS = List.of(3L, 10L, 30L, 100L, 300L, 1_000L, 3_000L);

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description = "Takes this many feasible projects of each set (default: ${DEFAULT-VALUE}).")
    int sample = 25;

    @Option(names = "--svg", paramLabel = "FILE", description = "Writes the plot to this file.")
    @Nullable
    Path svg;

    /** For each budget the makespan, or infinity. */
    private record Course(List<Double> ours, List<Double> peer, long reference) {
        double best() {
            return Stream.concat(ours.stream(), peer.stream()).reduce((double) reference, Math::min);
        }
    }

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select("c", "d", "ubo100");
        selection.replaceAll((name, files) -> Figures.spread(Figures.where(files, Instance::knownFeasible), sample));
        warmUp(selection, List.of(within(100)));
        List<Course> courses = new ArrayList<>();
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            announced(set)
                    .forEach(instance -> courses.add(new Course(ours(instance), peer(instance), instance.upper())));
        }
        BudgetPlot.Series ours = series("Netzplan", courses, Course::ours);
        BudgetPlot.Series peer = series("CP-SAT", courses, Course::peer);
        Table table = new Table(
                "Makespan against budget on " + courses.size() + " feasible projects of "
                        + String.join(", ", selection.keySet()),
                "Budget in ms",
                "Scheduled",
                "Above the best known",
                "Scheduled by CP-SAT",
                "Above the best known");
        for (int i = 0; i < BUDGETS.size(); i++) {
            BudgetPlot.Point left = ours.points().get(i);
            BudgetPlot.Point right = peer.points().get(i);
            table.row(
                    left.millis(),
                    Figures.percent(left.share(), 0),
                    Figures.percent(left.excess(), 2),
                    Figures.percent(right.share(), 0),
                    Figures.percent(right.excess(), 2));
        }
        table.print();
        if (svg != null) {
            Files.writeString(svg, BudgetPlot.draw(ours, peer));
        }
    }

    private List<Double> ours(Instance instance) {
        return BUDGETS.stream()
                .map(budget -> netzplan(instance, budget))
                .map(answer -> answer.scheduled() ? (double) answer.objective() : Double.POSITIVE_INFINITY)
                .toList();
    }

    private List<Double> peer(Instance instance) {
        List<CpSat.Improvement> found = CpSat.improvements(Rulebook.of(instance.read()), Collections.max(BUDGETS));
        return BUDGETS.stream()
                .map(budget -> found.stream()
                        .filter(improvement -> improvement.millis() <= budget)
                        .mapToDouble(improvement -> (double) improvement.objective())
                        .reduce(Double.POSITIVE_INFINITY, Math::min))
                .toList();
    }

    private static BudgetPlot.Series series(String name, List<Course> courses, Function<Course, List<Double>> solver) {
        List<BudgetPlot.Point> points = IntStream.range(0, BUDGETS.size())
                .mapToObj(i -> {
                    List<Course> scheduled = Figures.where(
                            courses,
                            course -> Double.isFinite(solver.apply(course).get(i)));
                    double excess = Figures.mean(
                            scheduled, course -> solver.apply(course).get(i) / course.best() - 1);
                    return new BudgetPlot.Point(BUDGETS.get(i), excess, (double) scheduled.size() / courses.size());
                })
                .toList();
        return new BudgetPlot.Series(name, points);
    }
}
