package org.netzplan.benchmarks.internal.commands.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.Heuristic;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Whether a plain project pays for features that it does not use. Both builds make an event of version 1. */
@Command(name = "release-speed", description = "Times one pass and AUTO on C and D beside an earlier release.")
public final class ReleaseSpeedBenchmark extends SetMeasurement {
    private static final double MOST_TIME = 1.05;

    @Mixin
    EarlierRelease earlier = new EarlierRelease();

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select("c", "d");
        Table table = new Table(
                "Speed beside the earlier release",
                "Method",
                "Set",
                "Mean ms",
                "Earlier",
                "Ratio",
                "Mean ratio of makespans",
                "Shorter / longer",
                "Target: 1.05, as good");
        addRows(table, "One pass", selection, Heuristic.with(Rule.LST).get(0).options(), 21);
        addRows(table, "AUTO at default effort", selection, defaults(), 3);
        table.print();
    }

    @Override
    protected void practise(ScheduleRequest request) {
        both(request, false);
    }

    private void addRows(
            Table table, String method, Map<String, List<Instance>> selection, Options options, int repeats) {
        // A file that takes a new turn in the code sends it back to the compiler, for longer than all passes take.
        warmUp(
                selection.values().stream()
                        .flatMap(List::stream)
                        .map(Instance::read)
                        .toList(),
                List.of(options));
        selection.forEach((set, files) -> {
            List<Duel> duels = files.stream()
                    .map(file -> medians(with(file.read(), options), repeats))
                    .toList();
            double ours = Figures.mean(duels, duel -> duel.ours().millis());
            double theirs = Figures.mean(duels, duel -> duel.peer().millis());
            double ratio = Figures.mean(Figures.where(duels, Duel::bothScheduled), Duel::ratio);
            boolean lost = duels.stream().anyMatch(Duel::lost);
            table.row(
                    method,
                    set,
                    Figures.number(ours, 3),
                    Figures.number(theirs, 3),
                    Figures.number(ours / theirs, 3),
                    Figures.number(ratio, 4),
                    Duel.tally(duels),
                    Figures.verdict(ours <= MOST_TIME * theirs && ratio <= 1 && !lost));
        });
    }

    private Duel medians(ScheduleRequest request, int repeats) {
        List<Duel> runs = IntStream.range(0, repeats)
                .mapToObj(i -> both(request, i % 2 == 0))
                .toList();
        return new Duel(
                median(runs.stream().map(Duel::ours)), median(runs.stream().map(Duel::peer)));
    }

    private static Score median(Stream<Score> runs) {
        List<Score> sorted =
                runs.sorted(Comparator.comparingDouble(Score::millis)).toList();
        return sorted.get(sorted.size() / 2);
    }

    /** As the earlier release gets it, and as a worker does: with no hash of an id worked out yet. */
    private static ScheduleRequest freshCopy(ScheduleRequest request) {
        try {
            return ScheduleRequest.fromByteBuffer(request.toByteBuffer());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Duel both(ScheduleRequest request, boolean earlierFirst) {
        Score first = earlierFirst ? earlier.solve(request) : null;
        Score ours = Score.of(Pipeline.plan(freshCopy(request), 1, () -> false));
        return new Duel(ours, first == null ? earlier.solve(request) : first);
    }
}
