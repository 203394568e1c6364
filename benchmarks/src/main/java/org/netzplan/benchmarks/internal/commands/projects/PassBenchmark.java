package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netzplan.benchmarks.internal.harness.Heuristic;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The time of one heuristic pass, with validation, analysis and verification. */
@Command(name = "pass", description = "Times one pass against CP-SAT's first answer, and UBO1000 against UBO100.")
public final class PassBenchmark extends SetMeasurement {
    private static final int REPEATS = 5;
    private static final int TARGET_RATIO = 200;
    /** Far above the median, which is all that is reported. */
    private static final long PEER_MILLIS = 1_000;

    @Option(names = "--rule", description = "The priority rule (default: ${DEFAULT-VALUE}).")
    Rule rule = Rule.LST;

    @Override
    protected void measureSets() throws IOException {
        List<Heuristic> heuristics = Heuristic.with(rule);
        Map<String, List<Instance>> selection = sets.select("c", "d");
        List<Instance> files = selection.values().stream().flatMap(List::stream).toList();
        Map<String, List<Instance>> allSizes = new LinkedHashMap<>(selection);
        allSizes.put("UBO100", sets.all("ubo100"));
        allSizes.put("UBO1000", Figures.spread(sets.all("ubo1000"), 2));
        warmUp(allSizes, heuristics.stream().map(Heuristic::options).toList());
        List<Double> ours = medians(files, heuristics);
        List<Double> small = medians(sets.sample("ubo100"), heuristics);
        List<Double> large = medians(sets.sample("ubo1000"), heuristics);
        double peer = Figures.median(files, instance -> logged(
                        instance.name(),
                        "CP-SAT first answer",
                        CpSat.firstAnswer(Rulebook.of(instance.read()), PEER_MILLIS))
                .millis());

        Table speed = new Table(
                "One pass on " + files.size() + " projects of " + String.join(" and ", selection.keySet()),
                "Heuristic",
                "Median ms",
                "CP-SAT's first answer, median ms",
                "Times shorter",
                "Target: at least 200");
        Table growth = new Table(
                "One pass by size",
                "Heuristic",
                "UBO100, median ms",
                "UBO1000, median ms",
                "Times longer",
                "Target: at most 200");
        for (int i = 0; i < heuristics.size(); i++) {
            String label = heuristics.get(i).label();
            double shorter = peer / ours.get(i);
            double longer = large.get(i) / small.get(i);
            speed.row(
                    label,
                    Figures.number(ours.get(i), 3),
                    Figures.number(peer, 1),
                    Figures.number(shorter, 0),
                    Figures.verdict(shorter >= TARGET_RATIO));
            growth.row(
                    label,
                    Figures.number(small.get(i), 3),
                    Figures.number(large.get(i), 1),
                    Figures.number(longer, 0),
                    Figures.verdict(longer <= TARGET_RATIO));
        }
        speed.print();
        growth.print();
    }

    /** For each heuristic, the median over the files of the median of a few runs. */
    private List<Double> medians(List<Instance> files, List<Heuristic> heuristics) {
        List<double[]> times = new ArrayList<>();
        for (Instance instance : files) {
            ScheduleRequest request = instance.read();
            times.add(heuristics.stream()
                    .mapToDouble(heuristic -> millis(instance, request, heuristic))
                    .toArray());
        }
        return IntStream.range(0, heuristics.size())
                .mapToObj(i -> Figures.median(times, row -> row[i]))
                .toList();
    }

    private double millis(Instance instance, ScheduleRequest request, Heuristic heuristic) {
        List<Score> answers =
                new ArrayList<>(List.of(netzplan(instance, request, heuristic.label(), heuristic.options())));
        while (answers.size() < REPEATS) {
            answers.add(Score.of(plan(request, heuristic.options())));
        }
        return Figures.median(answers, Score::millis);
    }
}
