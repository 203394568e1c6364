package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.projects.FinerClock;
import org.netzplan.benchmarks.internal.projects.SharedShop;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether time and memory grow with the time values, or faster than the project. */
@Command(name = "scale", description = "Tries times 3,600 times larger, and 10,000 activities in a 512 MB heap.")
public final class ScaleBenchmark extends SetMeasurement {
    private static final int PROJECTS = 100;
    private static final int GROUP = 10;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description = "Takes this many projects of each set for the larger times (default: ${DEFAULT-VALUE}).")
    int sample = 60;

    @Option(names = "--shop-only", description = "Measures only the 10,000 activities, in this JVM.")
    boolean shopOnly;

    @Override
    protected void measureSets() throws IOException, InterruptedException {
        if (shopOnly) {
            measureShop();
        } else {
            measureFinerClock();
            again("--shop-only", 512);
        }
    }

    private void measureFinerClock() throws IOException {
        Map<String, List<Instance>> selection = sets.select("c", "d", "ubo100", "ubo200");
        selection.replaceAll((name, files) -> Figures.spread(files, sample));
        warmUp(selection, List.of(defaults()));
        Table table = new Table(
                "Times 3,600 times larger with no common factor, at default effort",
                "Set",
                "Files",
                "Mean ms",
                "with larger times",
                "Ratio",
                "Mean change of makespan",
                "Answers lost",
                "Target: at most twice, within 1%");
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            List<Duel> pairs = new ArrayList<>();
            for (Instance instance : announced(set)) {
                Score original = netzplan(instance, instance.read(), "default", defaults());
                Score fine = Score.of(plan(FinerClock.of(instance.read()), defaults()));
                pairs.add(new Duel(logged(instance.name(), "Netzplan default, larger times", fine), original));
            }
            double before = Figures.mean(pairs, pair -> pair.peer().millis());
            double after = Figures.mean(pairs, pair -> pair.ours().millis());
            double change = Figures.mean(
                    Figures.where(
                            pairs,
                            pair -> pair.ours().scheduled() && pair.peer().scheduled()),
                    pair -> (double) pair.ours().objective()
                                    / FinerClock.FACTOR
                                    / pair.peer().objective()
                            - 1);
            int lost = Figures.count(
                    pairs,
                    pair -> !pair.peer().unresolved()
                            && pair.ours().status() != pair.peer().status());
            table.row(
                    set.getKey(),
                    pairs.size(),
                    Figures.number(before, 1),
                    Figures.number(after, 1),
                    Figures.number(after / before, 2),
                    Figures.percent(change, 2),
                    lost,
                    Figures.verdict(after <= 2 * before && Math.abs(change) <= 0.01 && lost == 0));
        }
        table.print();
    }

    /** The small shops are the large one cut into ten, so both sizes hold the same projects. */
    private void measureShop() throws IOException {
        List<ScheduleRequest> projects =
                Figures.spread(Figures.where(sets.all("c"), Instance::knownFeasible), PROJECTS).stream()
                        .map(Instance::read)
                        .toList();
        SharedShop shop = new SharedShop(projects);
        int groups = projects.size() / GROUP;
        List<ScheduleRequest> small = IntStream.range(0, groups)
                .mapToObj(group -> shop.running(IntStream.range(0, GROUP)
                        .mapToObj(i -> projects.get(i * groups + group))
                        .toList()))
                .toList();
        warmUp(small, List.of(defaults()));
        List<Score> answers = small.stream().map(this::solveShop).toList();
        ScheduleRequest whole = shop.running(projects);
        Score large = solveShop(whole);
        double base = Figures.median(answers, Score::millis);
        Table table = new Table(
                "Projects of C that share one shop, at default effort in a heap of "
                        + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB",
                "Activities",
                "Scheduled",
                "Median ms",
                "Times longer",
                "Target: at most 20");
        table.row(
                small.get(0).getActivities().size(),
                Figures.count(answers, Score::scheduled) + " of " + groups,
                Figures.number(base, 0),
                "",
                "");
        table.row(
                whole.getActivities().size(),
                (large.scheduled() ? 1 : 0) + " of 1",
                Figures.number(large.millis(), 0),
                Figures.number(large.millis() / base, 1),
                Figures.verdict(large.scheduled() && large.millis() <= 20 * base));
        table.print();
    }

    private Score solveShop(ScheduleRequest request) {
        return logged(request.getRequestId(), "Netzplan default", Score.of(plan(request, defaults())));
    }
}
