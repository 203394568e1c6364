package org.netzplan.benchmarks.internal.commands.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.Factories;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.projects.FactoryGenerator;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Whether the same time buys better schedules than it did. */
@Command(
        name = "release-quality",
        description = "Compares 1 s on factories and RCPSP/max sets with an earlier release.")
public final class ReleaseQualityBenchmark extends SetMeasurement {
    private static final long MILLIS = 1_000;
    private static final double FACTORY_GAIN = 0.15;

    @Mixin
    EarlierRelease earlier = new EarlierRelease();

    @Mixin
    Factories factories = new Factories(10);

    @Override
    protected void measureSets() throws IOException {
        measureFactories();
        Map<String, List<Instance>> selection = sets.select(
                "j10", "j20", "j30", "ubo10", "ubo20", "ubo50", "c", "d", "ubo100", "ubo200", "ubo500", "ubo1000");
        warmUp(selection, List.of(within(100)));
        Table table = new Table(
                "1 s beside the earlier release",
                "Set",
                "Files",
                "Optimal",
                "Earlier",
                "UNRESOLVED",
                "Earlier",
                "Mean ratio of makespans",
                "Shorter / longer",
                "Target: no worse");
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            List<Duel> duels = announced(set).stream()
                    .map(file -> new Duel(netzplan(file, MILLIS), earlierOn(file.name(), file.read())))
                    .toList();
            double ratio = Figures.mean(Figures.where(duels, Duel::bothScheduled), Duel::ratio);
            table.row(
                    set.getKey(),
                    duels.size(),
                    Figures.count(duels, duel -> duel.ours().optimal()),
                    Figures.count(duels, duel -> duel.peer().optimal()),
                    Figures.count(duels, duel -> duel.ours().unresolved()),
                    Figures.count(duels, duel -> duel.peer().unresolved()),
                    Figures.number(ratio, 4),
                    Duel.tally(duels),
                    Figures.verdict((Double.isNaN(ratio) || ratio <= 1)
                            && duels.stream().noneMatch(Duel::lost)));
        }
        table.print();
    }

    @Override
    protected void practise(ScheduleRequest request) {
        planner.plan(request);
        earlier.solve(request);
    }

    private void measureFactories() {
        warmUp(List.of(FactoryGenerator.generate(0, 50, true)), List.of(within(300)));
        List<Duel> duels = new ArrayList<>();
        for (ScheduleRequest factory : factories.seeded(true)) {
            Score ours = logged(factory.getRequestId(), "Netzplan", Score.of(plan(factory, within(MILLIS))));
            duels.add(new Duel(ours, earlierOn(factory.getRequestId(), factory)));
        }
        List<Duel> both = Figures.where(duels, Duel::bothScheduled);
        double ours = Figures.mean(both, duel -> (double) duel.ours().objective());
        double theirs = Figures.mean(both, duel -> (double) duel.peer().objective());
        Table table = new Table(
                "Weighted tardiness at 1 s on factories with calendars",
                "Factories",
                "Both schedule",
                "Mean",
                "Earlier",
                "Lower by",
                "Better / worse",
                "Target: 15% lower");
        table.row(
                duels.size(),
                both.size(),
                Figures.number(ours, 0),
                Figures.number(theirs, 0),
                Figures.percent(1 - ours / theirs, 1),
                Duel.tally(both),
                Figures.verdict(
                        ours <= (1 - FACTORY_GAIN) * theirs && duels.stream().noneMatch(Duel::lost)));
        table.print();
    }

    private Score earlierOn(String name, ScheduleRequest request) {
        return logged(name, "earlier release", earlier.solve(with(request, within(MILLIS))));
    }
}
