package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.Scrape;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.worker.internal.api.Commands;
import org.netzplan.worker.internal.api.Worker;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code netzplan demo}. */
@Command(
        name = "demo",
        sortOptions = false,
        header = "Streams the examples through a real Kafka broker and two workers.",
        description = "Shows the events, replans the factory after a breakdown and a rush order, shows the metrics,"
                + " leaves a Gantt chart of both days, and stops.")
final class DemoCommand implements Callable<Integer> {
    private static final String FACTORY = "factory";
    /** A schedule of at most so many activities is shown in full. */
    private static final int FEW_ACTIVITIES = 10;

    private static final List<String> SHOWN_METRICS = List.of(
            "netzplan_solve_seconds_sum",
            "netzplan_latency_seconds_sum",
            "netzplan_project_activities_sum",
            "netzplan_transactions_committed_total",
            "netzplan_transactions_aborted_total");

    @Option(
            names = "--gantt",
            paramLabel = "FILE",
            description = "Where the chart goes. Default: a new temporary file.")
    @Nullable
    Path gantt;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintStream out = new PrintStream(System.out, true, UTF_8);
    /** What is running, newest first. It is stopped at the end, and on Ctrl-C. */
    private final Deque<AutoCloseable> running = new ArrayDeque<>();

    @Override
    public Integer call() throws IOException {
        Commands.logLevel(WorkerSettings.LogLevel.ERROR);
        Map<String, ScheduleRequest> examples = examples(Path.of(System.getProperty("netzplan.home", "."), "examples"));
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        System.err.println("Starting a Kafka broker and two workers");
        EmbeddedBroker broker =
                keep(EmbeddedBroker.start(0, keep(TemporaryFolder.create()).path(), Map.of()));
        Stage stage = keep(new Stage(broker.bootstrapServers(), "netzplan"));
        List<Worker> workers = new ArrayList<>();
        for (int number = 0; number < 2; number++) {
            workers.add(keep(stage.worker("--threads=1")));
        }
        Await.until("the workers", () -> workers.stream().allMatch(DemoCommand::hasPartitions));

        System.err.println(
                "Sending " + examples.size() + " requests to " + stage.requests() + " at " + broker.bootstrapServers());
        ScheduleRequest monday = Objects.requireNonNull(examples.remove(FACTORY));
        exchange(stage, examples.values());
        ScheduleEvent first = exchange(stage, List.of(monday)).get(0);
        out.println("\n" + SecondDay.STORY);
        ScheduleRequest tuesday = SecondDay.after(monday, first);
        ScheduleEvent repaired = exchange(stage, List.of(tuesday)).get(0);

        Await.until("the metrics", () -> scrape(workers).sum("netzplan_requests_total") >= examples.size() + 2);
        showMetrics(scrape(workers));

        Path chart = gantt != null ? gantt : Files.createTempFile("netzplan-demo-", ".html");
        Documents.writeGantt(chart, List.of(tuesday, monday), List.of(repaired, first));
        out.println("\nGantt chart: " + chart.toAbsolutePath());
        return CommandLine.ExitCode.OK;
    }

    /** Sends the requests, and shows their events as they come. */
    private List<ScheduleEvent> exchange(Stage stage, Collection<ScheduleRequest> requests) {
        requests.forEach(request -> stage.send(request.getRequestId(), Stage.encode(request)));
        List<ScheduleEvent> events = new ArrayList<>();
        while (events.size() < requests.size()) {
            for (ScheduleEvent event : stage.takeEvents(1)) {
                events.add(event);
                boolean few = event.getSchedule() != null
                        && event.getSchedule().getActivities().size() <= FEW_ACTIVITIES;
                out.println("\n" + Documents.briefing(event, few));
            }
        }
        return events;
    }

    private static Map<String, ScheduleRequest> examples(Path folder) throws IOException {
        Map<String, ScheduleRequest> examples = new LinkedHashMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(path -> path.toString().endsWith(".json"))
                        .sorted()
                        .toList()) {
                    Documents.requests(file).forEach(request -> examples.put(request.getRequestId(), request));
                }
            }
        }
        if (!examples.containsKey(FACTORY)) {
            throw new IOException("There is no " + FACTORY + ".json in " + folder + "; restore the examples");
        }
        return examples;
    }

    private static boolean hasPartitions(Worker worker) {
        worker.failure().ifPresent(failure -> {
            throw new IllegalStateException(failure);
        });
        return worker.isReady() && scrape(List.of(worker)).sum("netzplan_assigned_partitions") > 0;
    }

    private static Scrape scrape(List<Worker> workers) {
        return new Scrape(workers.stream().map(Worker::metrics).collect(Collectors.joining()));
    }

    private void showMetrics(Scrape metrics) {
        out.println("\nSome of the workers' /metrics, summed:");
        for (Status status : Status.values()) {
            String label = "status=\"" + status + "\"";
            double count = metrics.sum("netzplan_requests_total", label);
            if (count > 0) {
                showMetric("netzplan_requests_total{" + label + "}", count);
            }
        }
        SHOWN_METRICS.forEach(name -> showMetric(name, metrics.sum(name)));
    }

    private void showMetric(String name, double value) {
        out.printf(Locale.ROOT, value == Math.rint(value) ? "  %-45s %8.0f%n" : "  %-45s %8.3f%n", name, value);
    }

    private synchronized <T extends AutoCloseable> T keep(T resource) {
        running.push(resource);
        return resource;
    }

    private synchronized void stop() {
        while (!running.isEmpty()) {
            try {
                running.pop().close();
            } catch (Exception e) {
                System.err.println("netzplan demo: " + e);
            }
        }
    }
}
