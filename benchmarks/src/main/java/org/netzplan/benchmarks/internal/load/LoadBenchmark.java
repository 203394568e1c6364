package org.netzplan.benchmarks.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import org.netzplan.planner.Planner;
import org.netzplan.sandbox.internal.TemporaryFolder;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.drill.FaultDrill;
import org.netzplan.sandbox.internal.drill.FaultDrill.Fault;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.worker.internal.api.terms.WorkerSettings.OrderBy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The worker's figures. */
@Command(name = "load", description = "Workers through a real broker: faults, throughput, scaling, latency and heap.")
public final class LoadBenchmark implements Callable<Integer> {
    private static final List<Fault> EVERY_FAULT = List.of(
            Fault.KILL,
            Fault.STUTTER,
            Fault.REPLACE,
            Fault.FREEZE,
            Fault.BROKER_RESTART,
            Fault.STUTTER,
            Fault.REPLACE,
            Fault.KILL,
            Fault.BROKER_KILL,
            Fault.STUTTER);
    private static final List<Fault> BROKER_FAULTS = List.of(Fault.BROKER_RESTART, Fault.BROKER_KILL);
    private static final int PROJECTS = 120;
    /** Of about a second each, which is far from the timeouts of a frozen worker's session and transaction. */
    private static final int TURNS = 40;

    enum Row {
        FAULTS,
        RESTARTS,
        PASSING,
        THROUGHPUT,
        SCALING,
        LATENCY,
        HEAP
    }

    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "ROW",
            converter = RowName.class,
            description = "Some of faults, restarts, passing, throughput, scaling, latency and heap (default: all).")
    List<Row> rows = new ArrayList<>();

    @Option(
            names = "--shrink",
            paramLabel = "N",
            converter = Positive.class,
            description = "Divides the sizes by N, for a trial.")
    int shrink = 1;

    @Mixin
    PublicSets sets = new PublicSets();

    private final Table table = new Table("Load", "What", "Target", "Measured", "Verdict");
    private boolean wrong;

    static final class RowName implements CommandLine.ITypeConverter<Row> {
        @Override
        public Row convert(String name) {
            return Row.valueOf(name.toUpperCase(Locale.ROOT));
        }
    }

    @Override
    public Integer call() throws Exception {
        try {
            for (Row row : rows.isEmpty() ? List.of(Row.values()) : rows) {
                System.err.println("Measuring " + row.name().toLowerCase(Locale.ROOT));
                try (TemporaryFolder folder = TemporaryFolder.create()) {
                    switch (row) {
                        case FAULTS -> drill(folder.path(), size(200_000), size(60), EVERY_FAULT, "faults");
                        case RESTARTS ->
                            drill(
                                    folder.path(),
                                    size(25_000),
                                    size(50),
                                    BROKER_FAULTS,
                                    "restarts and kills of the broker");
                        case PASSING -> passing(folder.path());
                        case THROUGHPUT -> throughput(folder.path());
                        case SCALING -> scaling(folder.path());
                        case LATENCY -> latency(folder.path());
                        case HEAP -> heap(folder.path());
                    }
                }
            }
        } finally {
            table.print();
        }
        return wrong ? 1 : 0;
    }

    private void drill(Path folder, int total, int count, List<Fault> kinds, String name) throws Exception {
        List<Fault> faults = IntStream.range(0, count)
                .mapToObj(round -> kinds.get(round % kinds.size()))
                .toList();
        try (FaultDrill drill = new FaultDrill(folder, OrderBy.KEY)) {
            FaultDrill.Outcome outcome = drill.run(total, faults);
            boolean right = outcome.lost() == 0 && outcome.twice() == 0 && outcome.outOfOrder() == 0;
            wrong |= !right;
            row(
                    String.format(Locale.ROOT, "%,d requests of mixed length through %d %s", total, count, name),
                    "0 lost, 0 twice, 0 out of order",
                    right,
                    String.format(
                            Locale.ROOT,
                            "%d lost, %d twice, %d out of order, %,d passed by another key; at most %.1f s to catch up",
                            outcome.lost(),
                            outcome.twice(),
                            outcome.outOfOrder(),
                            outcome.overtaken(),
                            outcome.slowestRecovery().toMillis() / 1e3));
        }
    }

    private void passing(Path folder) throws Exception {
        long slowMillis = size(20_000);
        try (Cluster site = new Cluster(folder)) {
            site.worker(0, "--threads=2");
            List<Long> waits = Passing.waits(site.stage, slowMillis, size(1_000));
            long percentile = waits.get((waits.size() * 99 + 99) / 100 - 1);
            row(
                    String.format(
                            Locale.ROOT,
                            "%,d quick requests behind one of %d s in their partition",
                            waits.size(),
                            slowMillis / 1_000),
                    "99th percentile under 1 s",
                    percentile < 1_000,
                    String.format(
                            Locale.ROOT,
                            "99th percentile %d ms, median %d ms",
                            percentile,
                            waits.get(waits.size() / 2)));
        }
    }

    private void throughput(Path folder) throws Exception {
        int stretch = size(200_000);
        List<Throughput> stretches = Throughput.measure(encoded(projects(Method.DIRECT)), stretch, size(TURNS), folder);
        share("in process after the same warm-up", stretches, stretch, Throughput::warmedAlike);
        share("in process with no warm-up", stretches, stretch, Throughput::unwarmed);
    }

    private void share(String peer, List<Throughput> stretches, int stretch, ToDoubleFunction<Throughput> rate) {
        Throughput last = stretches.get(stretches.size() - 1);
        row(
                "One worker on one core through Kafka, one pass over 100 activities, against " + peer,
                "at least 85% in the last stretch",
                last.worker() >= 0.85 * rate.applyAsDouble(last),
                String.format(
                        Locale.ROOT,
                        "%s for each %,d after the first; at last %,.0f against %,.0f a second",
                        stretches.stream()
                                .map(each -> Figures.percent(each.worker() / rate.applyAsDouble(each), 1))
                                .collect(Collectors.joining(", ")),
                        stretch,
                        last.worker(),
                        rate.applyAsDouble(last)));
    }

    private void scaling(Path folder) throws Exception {
        Planner planner = new Planner();
        List<ScheduleRequest> hard = projects(Method.AUTO).stream()
                .filter(request -> {
                    Schedule schedule = planner.plan(request).getSchedule();
                    return schedule != null && !schedule.getOptimal();
                })
                .limit(10)
                .toList();
        if (hard.isEmpty()) {
            throw new IOException("Every sampled project is solved to optimality, so none is hard");
        }
        long window = size(15_000);
        try (Cluster site = new Cluster(folder)) {
            site.fill(encoded(hard), 6_000);
            site.worker(0);
            Child second = site.worker(1);
            Await.until(
                    "a share for the second worker", () -> second.metrics().sum("netzplan_assigned_partitions") > 0);
            Await.pause(2 * window);
            double two = site.rateOver(window);
            second.signal("TERM");
            second.awaitExit();
            Await.pause(3_000);
            double one = site.rateOver(window);
            row(
                    "Two workers against one, a core each, on hard requests",
                    "at least 1.7 times",
                    two >= 1.7 * one,
                    String.format(Locale.ROOT, "%.2f times: %.1f against %.1f a second", two / one, two, one));
        }
    }

    private void latency(Path folder) throws Exception {
        List<byte[]> requests = encoded(projects(Method.DIRECT));
        int count = size(150);
        List<Double> added = new ArrayList<>();
        try (Cluster site = new Cluster(folder)) {
            site.worker(0);
            for (int number = 0; number < 2 * count; number++) {
                // Uneven pauses leave the worker idle, at any phase of its poll.
                Await.pause(20 + number * 37L % 100);
                long sent = System.nanoTime();
                site.stage.send("key-" + number, requests.get(number % requests.size()));
                ScheduleEvent event = site.stage.takeEvents(1).get(0);
                added.add((System.nanoTime() - sent) / 1e6 - event.getSolveMicros() / 1e3);
            }
        }
        List<Double> warm = added.subList(count, 2 * count);
        double median = Figures.median(warm, Double::doubleValue);
        row(
                "Latency that an idle worker and the broker add",
                "median at most 50 ms",
                median <= 50,
                String.format(
                        Locale.ROOT, "median %.1f ms, longest %.1f ms of %d", median, Collections.max(warm), count));
    }

    private void heap(Path folder) throws Exception {
        double small = heapAfter(size(20_000), folder.resolve("small"));
        double large = heapAfter(size(200_000), folder.resolve("large"));
        row(
                String.format(
                        Locale.ROOT, "Heap after a backlog of %,d against one of %,d", size(200_000), size(20_000)),
                "within 10%",
                Math.abs(large / small - 1) <= 0.1,
                String.format(
                        Locale.ROOT,
                        "%+.1f%%: %.1f against %.1f MB live",
                        100 * (large / small - 1),
                        large / 1e6,
                        small / 1e6));
    }

    /** Small projects, since it is their number that could leave something behind. */
    private static double heapAfter(int count, Path folder) throws Exception {
        try (Cluster site = new Cluster(Files.createDirectories(folder))) {
            site.fill(
                    encoded(LongStream.range(0, PROJECTS)
                            .mapToObj(seed -> LoadRequests.project(seed, 20, Method.DIRECT))
                            .toList()),
                    count);
            Child worker = site.worker(0);
            site.awaitCommitted(count);
            return site.liveHeap(worker);
        }
    }

    private List<ScheduleRequest> projects(Method method) throws IOException {
        List<ScheduleRequest> projects = new ArrayList<>();
        for (List<Instance> set : sets.select("c", "d").values()) {
            for (Instance instance : Figures.spread(set, PROJECTS / 2)) {
                ScheduleRequest request = instance.read();
                request.setOptions(Options.newBuilder().setMethod(method).build());
                projects.add(request);
            }
        }
        return projects;
    }

    private static List<byte[]> encoded(List<ScheduleRequest> requests) {
        return requests.stream().map(Stage::encode).toList();
    }

    private int size(int full) {
        return Math.max(1, full / shrink);
    }

    private void row(String what, String target, boolean met, String measured) {
        table.row(what, target, measured, Figures.verdict(met));
    }
}
