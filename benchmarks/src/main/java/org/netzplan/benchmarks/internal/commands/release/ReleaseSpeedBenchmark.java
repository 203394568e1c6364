package org.netzplan.benchmarks.internal.commands.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    /** One seed moves the mean makespan of a set by more than two builds differ, and a noisy second moves the time. */
    private static final int AUTO_ROUNDS = 9;

    private static final int PASS_ROUNDS = 201;
    private static final long FIRST_SEED = 1001;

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
                "Its standard error",
                "Shorter / longer",
                "Target: 1.05, as good");
        addRows(table, "One pass", selection, Heuristic.with(Rule.LST).get(0).options(), PASS_ROUNDS);
        addRows(table, "AUTO at default effort", selection, defaults(), AUTO_ROUNDS);
        table.print();
    }

    @Override
    protected void practise(ScheduleRequest request) {
        both(request, false);
    }

    private void addRows(
            Table table, String method, Map<String, List<Instance>> selection, Options options, int rounds) {
        // A file that takes a new turn in the code sends it back to the compiler, for longer than all passes take.
        warmUp(
                selection.values().stream()
                        .flatMap(List::stream)
                        .map(Instance::read)
                        .toList(),
                List.of(options));
        selection.forEach((set, files) -> {
            List<List<Duel>> byFile = play(files, options, rounds);
            List<Duel> duels = byFile.stream().flatMap(List::stream).toList();
            double ours = Figures.mean(
                    byFile, runs -> Figures.median(runs, duel -> duel.ours().millis()));
            double theirs = Figures.mean(
                    byFile, runs -> Figures.median(runs, duel -> duel.peer().millis()));
            List<Duel> scheduled = Figures.where(duels, Duel::bothScheduled);
            double ratio = Figures.mean(scheduled, Duel::ratio);
            double error =
                    Math.sqrt(Figures.mean(scheduled, duel -> Math.pow(duel.ratio() - ratio, 2)) / scheduled.size());
            boolean asGood = ratio <= 1 + 2 * error && duels.stream().noneMatch(Duel::lost);
            table.row(
                    method,
                    set,
                    Figures.number(ours, 3),
                    Figures.number(theirs, 3),
                    Figures.number(ours / theirs, 3),
                    Figures.number(ratio, 4),
                    Figures.number(error, 4),
                    Duel.tally(duels),
                    Figures.verdict(ours <= MOST_TIME * theirs && asGood));
        });
    }

    /** Each round takes every file once, as a stream would, and has a seed of its own. */
    private List<List<Duel>> play(List<Instance> files, Options options, int rounds) {
        List<ScheduleRequest> requests = files.stream().map(Instance::read).toList();
        List<List<Duel>> byFile =
                Stream.<List<Duel>>generate(ArrayList::new).limit(files.size()).toList();
        for (int round = 0; round < rounds; round++) {
            Options seeded =
                    Options.newBuilder(options).setSeed(FIRST_SEED + round).build();
            for (int file = 0; file < requests.size(); file++) {
                byFile.get(file).add(both(with(requests.get(file), seeded), (round + file) % 2 == 0));
            }
        }
        return byFile;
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
