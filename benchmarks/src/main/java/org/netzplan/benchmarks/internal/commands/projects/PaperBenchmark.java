package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.netzplan.benchmarks.internal.harness.Heuristic;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;

/** The paper's experiment. */
@Command(name = "paper", description = "Compares every method, scheme and rule on C, D and UBO100.")
public final class PaperBenchmark extends SetMeasurement {
    private static final double TARGET_SHARE = 0.75;

    private record Pass(Instance instance, Heuristic heuristic, Score answer) {
        /** The bound comes from bounds.csv, so it is the same for all rows. */
        double distance() {
            return (double) answer.objective() / instance.lower() - 1;
        }
    }

    private final List<Heuristic> heuristics = Heuristic.RULES.stream()
            .flatMap(rule -> Heuristic.with(rule).stream())
            .toList();
    private final List<Pass> feasible = new ArrayList<>();

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select("c", "d", "ubo100");
        warmUp(selection, heuristics.stream().map(Heuristic::options).toList());
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            announced(set).forEach(this::runAll);
        }
        printRows(selection.keySet());
        printGroups("Finding (a): the rules, over all methods and schemes", "Rule", h -> true, h -> h.rule()
                .name());
        printGroups(
                "Findings (b) and (c): the methods and schemes, with LST and WCS",
                "Method",
                PaperBenchmark::hasTarget,
                Heuristic::procedure);
    }

    private void runAll(Instance instance) {
        ScheduleRequest request = instance.read();
        for (Heuristic heuristic : heuristics) {
            Score answer = netzplan(instance, request, heuristic.label(), heuristic.options());
            if (instance.knownFeasible()) {
                feasible.add(new Pass(instance, heuristic, answer));
            }
        }
    }

    private void printRows(Set<String> names) {
        Set<Instance> common = scheduledByAll(feasible);
        List<String> headers = new ArrayList<>(List.of("Rule", "Method"));
        names.forEach(name -> headers.add("Scheduled, " + name));
        headers.addAll(List.of("Over bound", "Over bound, common", "Mean backward steps", "Median ms", "Target: 75%"));
        Table table = new Table(
                "One pass on " + feasible.size() / heuristics.size() + " feasible projects, " + common.size()
                        + " of them common to all rows",
                headers.toArray(String[]::new));
        for (Heuristic heuristic : heuristics) {
            List<Pass> row = Figures.where(feasible, pass -> pass.heuristic().equals(heuristic));
            List<Double> shares = names.stream()
                    .map(name -> share(
                            Figures.where(row, pass -> pass.instance().set().equalsIgnoreCase(name))))
                    .toList();
            List<String> cells = new ArrayList<>(List.of(heuristic.rule().name(), heuristic.procedure()));
            shares.forEach(share -> cells.add(Figures.percent(share, 1)));
            cells.add(distance(row, pass -> pass.answer().scheduled()));
            cells.add(distance(row, pass -> common.contains(pass.instance())));
            cells.add(steps(row));
            cells.add(Figures.number(Figures.median(row, pass -> pass.answer().millis()), 2));
            cells.add(hasTarget(heuristic) ? Figures.verdict(shares.stream().allMatch(s -> s >= TARGET_SHARE)) : "");
            table.row(cells.toArray());
        }
        table.print();
    }

    private void printGroups(String title, String header, Predicate<Heuristic> taken, Function<Heuristic, String> key) {
        List<Pass> passes = Figures.where(feasible, pass -> taken.test(pass.heuristic()));
        Set<Instance> common = scheduledByAll(passes);
        Table table = new Table(
                title,
                header,
                "Scheduled",
                "Over bound, " + common.size() + " common projects",
                "Mean backward steps",
                "Mean ms");
        passes.stream()
                .collect(Collectors.groupingBy(
                        pass -> key.apply(pass.heuristic()), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, group) -> table.row(
                        name,
                        Figures.percent(share(group), 1),
                        distance(group, pass -> common.contains(pass.instance())),
                        steps(group),
                        Figures.number(Figures.mean(group, pass -> pass.answer().millis()), 2)));
        table.print();
    }

    private static boolean hasTarget(Heuristic heuristic) {
        return heuristic.rule() == Rule.LST || heuristic.rule() == Rule.WCS;
    }

    private static Set<Instance> scheduledByAll(List<Pass> passes) {
        Set<Instance> common = passes.stream().map(Pass::instance).collect(Collectors.toCollection(HashSet::new));
        Figures.where(passes, pass -> !pass.answer().scheduled()).forEach(pass -> common.remove(pass.instance()));
        return common;
    }

    private static double share(List<Pass> passes) {
        return Figures.mean(passes, pass -> pass.answer().scheduled() ? 1 : 0);
    }

    private static String distance(List<Pass> passes, Predicate<Pass> counted) {
        return Figures.percent(Figures.mean(Figures.where(passes, counted), Pass::distance), 2);
    }

    private static String steps(List<Pass> passes) {
        return Figures.number(
                Figures.mean(passes, pass -> (double) pass.answer().backwardSteps()), 1);
    }
}
