package org.netzplan.benchmarks.internal.commands;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.benchmarks.internal.crosscheck.CrossExamination;
import org.netzplan.benchmarks.internal.projects.RandomProject;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.cli.internal.api.Documents;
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

    @Option(
            names = "--peer-ms",
            paramLabel = "MS",
            converter = Positive.class,
            description = "CP-SAT's limit for a project (default: ${DEFAULT-VALUE}).")
    int peerMillis = 1_000;

    private final Map<CrossExamination.Finding, Integer> findings = new EnumMap<>(CrossExamination.Finding.class);
    private final Map<String, Integer> answers = new TreeMap<>();
    private int wrong;

    @Override
    int measure() {
        for (int i = 0; i < sample; i++) {
            ScheduleRequest request = RandomProject.generate(firstSeed + i);
            CrossExamination examination = new CrossExamination(request, peerMillis);
            logged(request.getRequestId(), "CP-SAT", examination.peer());
            try {
                ScheduleEvent event = planner.plan(request);
                logged(request.getRequestId(), "Netzplan default", Score.of(event));
                answers.merge(kind(event), 1, Integer::sum);
                note(request, examination.judge(event), event);
            } catch (RuntimeException failure) {
                note(request, CrossExamination.Finding.REJECTED, failure);
            }
            if ((i + 1) % 1_000 == 0) {
                System.err.println((i + 1) + " projects, " + wrong + " wrong");
            }
        }
        Table mix = new Table("Answers for " + sample + " random projects", "Score", "Projects");
        answers.forEach((kind, count) -> mix.row(kind, count));
        mix.print();
        Table table = new Table("Against CP-SAT", "Finding", "Projects", "Target: 0");
        for (CrossExamination.Finding finding : CrossExamination.Finding.values()) {
            int count = findings.getOrDefault(finding, 0);
            table.row(finding.label(), count, finding.wrong() ? Figures.verdict(count == 0) : "");
        }
        table.print();
        return wrong;
    }

    private void note(ScheduleRequest request, CrossExamination.Finding finding, Object answer) {
        findings.merge(finding, 1, Integer::sum);
        if (finding != CrossExamination.Finding.CONFIRMED) {
            System.err.println(request.getRequestId() + ": " + finding.label());
        }
        if (finding.wrong() && ++wrong <= REQUESTS_SHOWN) {
            System.err.println("request: " + Documents.json(request) + "\nanswer: " + answer);
        }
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
