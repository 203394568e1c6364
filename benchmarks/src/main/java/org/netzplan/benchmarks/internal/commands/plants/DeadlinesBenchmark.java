package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.benchmarks.internal.harness.Factories;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.projects.TightDeadlines;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whether AUTO finds a schedule again when hardly another keeps the deadlines. */
@Command(name = "deadlines", description = "Makes each order's completion its deadline, in factories and job shops.")
public final class DeadlinesBenchmark extends Measurement {
    private static final long MILLIS = 2_000;

    @Mixin
    PublicSets sets = PublicSets.shops();

    @Mixin
    Factories factories = new Factories(5);

    @Option(
            names = "--effort",
            paramLabel = "N",
            converter = Positive.class,
            description = "The effort for the schedules that give the deadlines (default: ${DEFAULT-VALUE}).")
    int effort = 100;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Their seed (default: ${DEFAULT-VALUE}). The timed solve has 0, so another makes it harder.")
    int seed;

    @Override
    protected int measure() throws IOException {
        Map<String, List<ScheduleRequest>> groups = new LinkedHashMap<>();
        groups.put("The example factory", List.of(factories.example()));
        groups.put("Seeded factories", factories.seeded(true));
        sets.select("jobshop")
                .forEach((name, files) ->
                        groups.put(name, files.stream().map(Instance::read).toList()));
        groups.replaceAll((name, requests) -> requests.stream()
                .map(request -> TightDeadlines.of(request, effort, seed))
                .toList());
        warmUp(groups.values().stream().flatMap(List::stream).toList(), List.of(within(200)));
        Table table = new Table(
                "Tight deadlines at 2 s, from schedules at effort " + effort + " and seed " + seed,
                "Requests",
                "Count",
                "Scheduled",
                "UNRESOLVED",
                "Target: none");
        int wrong = 0;
        for (Map.Entry<String, List<ScheduleRequest>> group : groups.entrySet()) {
            List<Score> scores = group.getValue().stream()
                    .map(request ->
                            logged(request.getRequestId(), "Netzplan tight", Score.of(plan(request, within(MILLIS)))))
                    .toList();
            int scheduled = Figures.count(scores, Score::scheduled);
            int unresolved = Figures.count(scores, Score::unresolved);
            table.row(
                    group.getKey(), scores.size(), scheduled, unresolved, Figures.verdict(scheduled == scores.size()));
            wrong += scores.size() - scheduled - unresolved;
        }
        table.print();
        return wrong;
    }
}
