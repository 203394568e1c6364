package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.Heuristic;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.projects.PlantGenerator;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What reasons and floats cost: the same request for an event of version 1, which cannot hold them, and of version 2. */
@Command(name = "reasons", description = "Times events with and without reasons and floats.")
public final class ReasonsBenchmark extends Measurement {
    private static final int ORDERS = 1_000;
    private static final double MOST_ADDED = 0.1;

    @Mixin
    PublicSets sets = new PublicSets();

    private final Table table =
            new Table("Reasons and floats", "Request", "Median ms without", "with", "Added", "Target: 10%");

    @Override
    protected int measure() throws IOException {
        Options onePass = Heuristic.with(Rule.LST).get(0).options();
        List<ScheduleRequest> projects =
                sets.sample("c").stream().map(Instance::read).toList();
        warmUp(projects, List.of(onePass));
        addRow(
                "100 activities, one pass",
                projects.stream().map(project -> with(project, onePass)).toList(),
                16,
                false);
        warmUp(List.of(PlantGenerator.generate(0, ORDERS / 10, ORDERS / 10)), List.of(atEffort(1)));
        // The least effort, since a longer search would hide the cost.
        addRow(
                "20,000 operations, effort 1",
                List.of(with(PlantGenerator.generate(FIRST_SEED, ORDERS, ORDERS / 10), atEffort(1))),
                60,
                true);
        table.print();
        return 0;
    }

    @Override
    protected void practise(ScheduleRequest request) {
        both(request, true);
    }

    private void addRow(String name, List<ScheduleRequest> requests, int repeats, boolean hasTarget) {
        List<Duel> runs = new ArrayList<>();
        for (ScheduleRequest request : requests) {
            IntStream.range(0, repeats).forEach(i -> runs.add(both(request, i % 2 == 0)));
        }
        double without = Figures.median(runs, run -> run.peer().millis());
        double with = Figures.median(runs, run -> run.ours().millis());
        boolean met = with <= (1 + MOST_ADDED) * without && runs.stream().allMatch(Duel::bothScheduled);
        table.row(
                name,
                Figures.number(without, 3),
                Figures.number(with, 3),
                Figures.percent(with / without - 1, 1),
                hasTarget ? Figures.verdict(met) : "");
    }

    /** They take turns to go first, or the collector could fall in step with one of them. */
    private static Duel both(ScheduleRequest request, boolean withFirst) {
        Score first = Score.of(Pipeline.plan(request, withFirst ? 2 : 1, () -> false));
        Score second = Score.of(Pipeline.plan(request, withFirst ? 1 : 2, () -> false));
        return withFirst ? new Duel(first, second) : new Duel(second, first);
    }
}
