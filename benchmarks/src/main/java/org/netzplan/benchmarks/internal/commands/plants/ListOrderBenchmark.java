package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.netzplan.benchmarks.internal.harness.Factories;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.projects.RandomPlant;
import org.netzplan.benchmarks.internal.projects.Shuffled;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whether the order of a request's lists changes AUTO's answer. Nothing is timed. */
@Command(name = "shuffle", description = "Solves requests again with all their lists shuffled.")
public final class ListOrderBenchmark extends Measurement {
    private static final int RANDOM_PLANTS = 1_000;

    @Mixin
    PublicSets sets = PublicSets.shops();

    @Mixin
    Factories factories = new Factories(3);

    @Option(
            names = "--effort",
            paramLabel = "N",
            converter = Positive.class,
            description = "The effort for each solve (default: ${DEFAULT-VALUE}).")
    int effort = 20;

    @Override
    protected int measure() throws IOException {
        Table table = new Table("Shuffled lists", "Requests", "Count", "Other answers", "Target: none");
        addRow(table, "The example factory", List.of(factories.example()));
        addRow(table, "Seeded factories", factories.seeded(true));
        addRow(table, "Seeded plants", factories.plants());
        addRow(
                table,
                "Random small plants",
                LongStream.range(0, RANDOM_PLANTS)
                        .mapToObj(RandomPlant::generate)
                        .toList());
        sets.select("jobshop", "tardiness", "waits", "flexible", "changeovers", "modes", "projects")
                .forEach((name, files) ->
                        addRow(table, name, files.stream().map(Instance::read).toList()));
        table.print();
        return 0;
    }

    private void addRow(Table table, String name, List<ScheduleRequest> requests) {
        List<ScheduleRequest> changed =
                Figures.where(requests, request -> !answer(request).equals(answer(Shuffled.of(request, 1))));
        changed.forEach(request -> System.err.println(request.getRequestId() + " gets another answer"));
        table.row(name, requests.size(), changed.size(), Figures.verdict(changed.isEmpty()));
    }

    private Set<String> answer(ScheduleRequest request) {
        ScheduleEvent event = plan(request, atEffort(effort));
        if (event.getSchedule() == null) {
            return Set.of(event.getStatus().name());
        }
        return event.getSchedule().getActivities().stream()
                .map(step -> step.getId() + " " + step.getStart() + " " + step.getAlternative()
                        + new TreeMap<>(step.getDemands()))
                .collect(Collectors.toSet());
    }
}
