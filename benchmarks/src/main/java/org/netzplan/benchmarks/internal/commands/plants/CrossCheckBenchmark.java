package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.crosscheck.Judgement;
import org.netzplan.benchmarks.internal.crosscheck.Shrinker;
import org.netzplan.benchmarks.internal.crosscheck.Trial;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.projects.RandomPlant;
import org.netzplan.benchmarks.internal.projects.RandomProject;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Every claim of AUTO on small random projects, put to CP-SAT. Nothing is timed, so there is no warm-up. */
@Command(name = "crosscheck", description = "Checks proofs, bounds and conflicts against CP-SAT on random projects.")
public final class CrossCheckBenchmark extends Measurement {
    private static final int REQUESTS_SHOWN = 10;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description = "The number of projects (default: ${DEFAULT-VALUE}).")
    int sample = 20_000;

    @Option(
            names = "--first-seed",
            paramLabel = "N",
            description = "The seed of the first project (default: ${DEFAULT-VALUE}).")
    long firstSeed;

    @Option(names = "--seeds", split = ",", paramLabel = "N", description = "Takes only the projects of these seeds.")
    List<Long> seeds = List.of();

    @Option(
            names = "--peer-ms",
            paramLabel = "MS",
            converter = Positive.class,
            description = "CP-SAT's limit for a project (default: ${DEFAULT-VALUE}).")
    int peerMillis = 5_000;

    @Option(names = "--plain", description = "Takes larger projects with huge times, but no choices, breaks or orders.")
    boolean plain;

    @Option(names = "--method", description = "One of AUTO, DIRECT and CONTRACTION (default: ${DEFAULT-VALUE}).")
    Method method = Method.AUTO;

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Writes the first requests of each finding that falls short there, cut down to the cause.")
    @Nullable
    Path keep;

    private final Map<Judgement, Integer> findings = new EnumMap<>(Judgement.class);
    private final Map<String, Integer> answers = new TreeMap<>();

    @Override
    protected int measure() throws IOException {
        List<Long> taken = seeds.isEmpty()
                ? LongStream.range(firstSeed, firstSeed + sample).boxed().toList()
                : seeds;
        for (long seed : taken) {
            ScheduleRequest request = plain ? RandomProject.generate(seed) : RandomPlant.generate(seed);
            request.getOptions().setMethod(method);
            examine(request);
            if ((seed + 1) % 1_000 == 0) {
                System.err.println("up to seed " + seed + ": " + findings);
            }
        }
        Table mix = new Table("Answers for " + taken.size() + " random projects", "Answer", "Projects");
        answers.forEach((kind, count) -> mix.row(kind, count));
        mix.print();
        Table table = new Table("Against CP-SAT", "Finding", "Projects", "Target: 0");
        int wrong = 0;
        for (Judgement finding : Judgement.values()) {
            int count = findings.getOrDefault(finding, 0);
            table.row(finding.label(), count, counts(finding) ? Figures.verdict(count == 0) : "");
            wrong += finding.wrong() ? count : 0;
        }
        table.print();
        return wrong;
    }

    private void examine(ScheduleRequest request) throws IOException {
        Trial trial = Trial.of(request, peerMillis);
        if (trial.answer() instanceof ScheduleEvent event) {
            logged(request.getRequestId(), "Netzplan " + method, Score.of(event));
            answers.merge(kind(event), 1, Integer::sum);
        }
        Judgement finding = trial.finding();
        int count = findings.merge(finding, 1, Integer::sum);
        if (finding == Judgement.PEER_UNDECIDED) {
            // All are named, so that each can be tried again with --seeds and a longer --peer-ms.
            System.err.println(request.getRequestId() + ": " + finding.label());
        }
        if (count > REQUESTS_SHOWN || !(counts(finding) || finding == Judgement.PEER_WRONG)) {
            return;
        }
        System.err.println(request.getRequestId() + ": " + finding.label());
        if (keep != null) {
            // Most cuts make a request invalid, so a rejection would survive them for another reason.
            ScheduleRequest small = finding == Judgement.REJECTED
                    ? request
                    : Shrinker.shrink(
                            request, smaller -> Trial.of(smaller, peerMillis).finding() == finding);
            String name = finding.name().toLowerCase(Locale.ROOT) + "-" + request.getRequestId();
            Files.createDirectories(keep);
            Files.writeString(keep.resolve(name + ".json"), Documents.json(small) + "\n");
            Files.writeString(
                    keep.resolve(name + ".txt"), Trial.of(small, peerMillis).answer() + "\n");
        }
    }

    /** One heuristic pass promises only that what it says is true. */
    private boolean counts(Judgement finding) {
        return method == Method.AUTO ? finding.fallsShort() : finding.wrong();
    }

    private static String kind(ScheduleEvent event) {
        if (event.getSchedule() != null) {
            String proof = event.getCounts().getConflicts() > 0 ? "optimal after search" : "optimal with no dead end";
            return "SCHEDULED, " + (event.getSchedule().getOptimal() ? proof : "not proved optimal");
        }
        return event.getStatus()
                + (event.getInfeasibility() == null
                        ? ""
                        : ", " + event.getInfeasibility().getKind());
    }
}
