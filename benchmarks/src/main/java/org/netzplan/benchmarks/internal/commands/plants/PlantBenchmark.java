package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.projects.PlantGenerator;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.schemas.Counts;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How time grows with a plant that has pools, changeovers, materials and shifts. */
@Command(name = "plant", description = "Times plants of 2,000 and 20,000 operations in a 1 GB heap.")
public final class PlantBenchmark extends Measurement {
    private static final int ORDERS = 100;
    private static final int MOST_MILLIS = 5_000;
    private static final int MOST_GROWTH = 15;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description = "The number of seeded plants of each size (default: ${DEFAULT-VALUE}).")
    int sample = 3;

    @Option(names = "--effort", paramLabel = "N", description = "Gives each plant this effort instead of the default.")
    @Nullable
    Long effort;

    @Option(names = "--this-heap", description = "Measures in this JVM, whatever its heap.")
    boolean thisHeap;

    @Override
    protected int measure() throws IOException, InterruptedException {
        if (!thisHeap) {
            again("--this-heap", 1_024);
            return 0;
        }
        warmUp(List.of(PlantGenerator.generate(0, ORDERS, ORDERS)), List.of(options()));
        Table table = new Table(
                "Plants at " + (effort == null ? "default effort" : "effort " + effort) + ", in a heap of "
                        + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB",
                "Plant",
                "Operations",
                "Resources",
                "Scheduled",
                "Median ms",
                "Longest ms",
                "Times longer",
                "Mean weighted tardiness",
                "Target: 5 s, 15 times");
        List<ScheduleEvent> small = solve(ORDERS, ORDERS);
        double base = Figures.median(small, event -> Score.of(event).millis());
        addRow(table, "Six weeks", small, base);
        addRow(table, "Ten times the weeks", solve(10 * ORDERS, 10 * ORDERS), base);
        addRow(table, "Ten times the work a week", solve(10 * ORDERS, ORDERS), base);
        table.print();
        return 0;
    }

    private Options options() {
        return effort == null ? defaults() : atEffort(effort);
    }

    private List<ScheduleEvent> solve(int orders, int pace) {
        return IntStream.range(FIRST_SEED, FIRST_SEED + sample)
                .mapToObj(seed -> plan(PlantGenerator.generate(seed, orders, pace), options()))
                .toList();
    }

    private void addRow(Table table, String name, List<ScheduleEvent> events, double base) {
        List<Score> scores = events.stream()
                .map(event -> logged(event.getRequestId(), name, Score.of(event)))
                .toList();
        List<Counts> counts = events.stream()
                .map(ScheduleEvent::getCounts)
                .filter(Objects::nonNull)
                .toList();
        int scheduled = Figures.count(scores, Score::scheduled);
        double median = Figures.median(scores, Score::millis);
        double longest = Figures.max(scores, Score::millis);
        table.row(
                name,
                Figures.number(Figures.mean(counts, Counts::getActivities), 0),
                Figures.number(Figures.mean(counts, Counts::getResources), 0),
                scheduled + " of " + sample,
                Figures.number(median, 0),
                Figures.number(longest, 0),
                Figures.number(median / base, 1),
                Figures.number(Figures.mean(Figures.where(scores, Score::scheduled), Score::objective), 0),
                Figures.verdict(scheduled == sample && longest <= MOST_MILLIS && median <= MOST_GROWTH * base));
    }
}
