package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.projects.PlantGenerator;
import org.netzplan.benchmarks.internal.replanning.Playthrough;
import org.netzplan.benchmarks.internal.replanning.Scenario;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Replan;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The same weeks of one plant, three times: planned afresh each hour, repaired, and improved. */
@Command(name = "replan", description = "Replans a plant each hour while durations slip and machines break down.")
public final class ReplanBenchmark extends Measurement {
    private static final double MOST_DISPLACEMENT = 0.1;

    enum Policy {
        AFRESH(null),
        REPAIR(Replan.REPAIR),
        IMPROVE(Replan.IMPROVE);

        final @Nullable Replan replan;

        Policy(@Nullable Replan replan) {
            this.replan = replan;
        }
    }

    @Option(
            names = "--days",
            paramLabel = "N",
            converter = Positive.class,
            description = "The working days (default: ${DEFAULT-VALUE}).")
    int days = 20;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The plant and what befalls it (default: ${DEFAULT-VALUE}).")
    long seed = FIRST_SEED;

    @Option(names = "--effort", paramLabel = "N", description = "Gives each replan this effort instead of 200 ms.")
    @Nullable
    Long effort;

    @Option(
            names = "--policies",
            split = ",",
            paramLabel = "POLICY",
            description = "Takes only these of ${COMPLETION-CANDIDATES}.")
    List<Policy> policies = List.of(Policy.values());

    @Option(names = "--keep", paramLabel = "DIR", description = "Writes each request there before it is planned.")
    @Nullable
    Path keep;

    @Override
    protected int measure() throws InvalidRequestException {
        Scenario scenario = new Scenario(seed, days);
        if (effort == null) {
            warmUp(List.of(PlantGenerator.generate(0, 50, 50)), List.of(within(200)));
        }
        Table table = new Table(
                "Replanning each hour for " + days + " working days",
                "Policy",
                "Replans",
                "Open operations",
                "Schedules",
                "Fallbacks",
                "Median ms",
                "Longest ms",
                "Moved in a replan",
                "Minutes moved an operation",
                "Share of afresh",
                "Weighted tardiness",
                "Target: always a plan; REPAIR 10%");
        double afresh = Double.NaN;
        for (Policy policy : policies) {
            Options options = effort == null ? within(200) : atEffort(effort);
            options.setObjective(Objective.WEIGHTED_TARDINESS);
            options.setFallback(true);
            options.setReplan(policy.replan);
            Playthrough run = new Playthrough(scenario, options);
            run.play(this::replan);
            afresh = policy == Policy.AFRESH ? displacement(run) : afresh;
            addRow(table, policy, run, displacement(run) / afresh);
        }
        table.print();
        return 0;
    }

    private ScheduleEvent replan(ScheduleRequest request) {
        if (keep != null) {
            try {
                Files.writeString(
                        Files.createDirectories(keep).resolve(request.getRequestId() + ".json"),
                        Documents.json(request));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        ScheduleEvent event = planner.plan(request);
        logged(request.getRequestId(), "Netzplan", Score.of(event));
        if (event.getSchedule() == null && event.getFallback() == null) {
            System.err.println(Documents.summary(event));
        }
        return event;
    }

    private static double displacement(Playthrough run) {
        return Figures.mean(run.hours(), hour -> (double) hour.displacement());
    }

    private static void addRow(Table table, Policy policy, Playthrough run, double share) {
        List<Playthrough.Hour> hours = run.hours();
        int planned = Figures.count(hours, Playthrough.Hour::planned);
        int schedules = Figures.count(hours, hour -> hour.status() == Status.SCHEDULED);
        double open = Figures.mean(hours, Playthrough.Hour::open);
        table.row(
                policy,
                hours.size(),
                Figures.number(open, 0),
                schedules,
                planned - schedules,
                Figures.number(Figures.median(hours, Playthrough.Hour::millis), 0),
                Figures.number(Figures.max(hours, Playthrough.Hour::millis), 0),
                Figures.number(Figures.mean(hours, Playthrough.Hour::moved), 0),
                Figures.number(displacement(run) / open, 1),
                Figures.percent(share, 1),
                Figures.number((double) run.weightedTardiness(), 0),
                Figures.verdict(planned == hours.size() && (policy != Policy.REPAIR || share <= MOST_DISPLACEMENT)));
    }
}
