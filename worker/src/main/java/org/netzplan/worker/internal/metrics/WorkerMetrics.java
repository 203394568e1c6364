package org.netzplan.worker.internal.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.ClassLoaderMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Status;

/** The meters of one worker. Their names are API: dashboards and alerts use them. Thread-safe. */
public final class WorkerMetrics implements AutoCloseable {
    private static final Duration[] DURATIONS = LongStream.of(
                    250,
                    500,
                    1_000,
                    2_500,
                    5_000,
                    10_000,
                    25_000,
                    50_000,
                    100_000,
                    250_000,
                    500_000,
                    1_000_000,
                    2_500_000,
                    5_000_000,
                    10_000_000,
                    30_000_000,
                    60_000_000,
                    300_000_000,
                    1_800_000_000)
            .mapToObj(micros -> Duration.ofNanos(micros * 1_000))
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics garbageCollection = new JvmGcMetrics();
    private final Map<List<Enum<?>>, Counter> requests = new HashMap<>();
    private final Timer solve = timer("solve", "The planner's time for a request");
    private final Timer latency = timer("latency", "From a request's timestamp to the commit of its event");
    private final DistributionSummary activities =
            histogram("project.activities", "Activities in a project", 10, 30, 100, 300, 1_000, 3_000, 10_000, 50_000);
    private final DistributionSummary gap = histogram(
            "gap.ratio",
            "The share of the objective above the lower bound",
            0.0001,
            0.01,
            0.02,
            0.05,
            0.1,
            0.2,
            0.3,
            0.5,
            1);
    private final DistributionSummary backwardSteps = histogram(
            "backward.steps", "Backward-scheduling steps for a request", 1, 3, 10, 30, 100, 1_000, 10_000, 100_000);
    private final Counter committed = counter("transactions.committed", "Transactions that committed");
    private final Counter aborted = counter("transactions.aborted", "Transactions that failed or timed out");
    private final Counter deadLetters = counter("dead.letters", "Records committed to the dead-letter topic");
    private final Counter solverFailures = counter("solver.failures", "Solves that ended in a fault");
    private final Counter registryErrors = counter("registry.errors", "Calls to the schema registry that failed");

    public WorkerMetrics() {
        // Every series starts at zero, or Prometheus would miss its first increase.
        for (Status status : Status.values()) {
            for (Method method : Method.values()) {
                if (status != Status.UNKNOWN) {
                    requests.put(
                            List.of(status, method),
                            Counter.builder("netzplan.requests")
                                    .description("Requests whose event is committed")
                                    .tags("status", status.name(), "method", method.name())
                                    .register(registry));
                }
            }
        }
        List.of(
                        garbageCollection,
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        new ClassLoaderMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }

    public MeterRegistry registry() {
        return registry;
    }

    public String scrape() {
        return registry.scrape();
    }

    public void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder("netzplan." + name, value).description(description).register(registry);
    }

    /** Counts a request whose event has committed. */
    public void answered(Summary summary, boolean deadLetter, long latencyMillis) {
        Objects.requireNonNull(requests.get(List.of(summary.status(), summary.method())))
                .increment();
        latency.record(Duration.ofMillis(Math.max(0, latencyMillis)));
        if (deadLetter) {
            deadLetters.increment();
        } else if (summary.status() != Status.REJECTED) {
            solve.record(Duration.ofNanos(summary.solveMicros() * 1_000));
            activities.record(summary.activities());
            backwardSteps.record((double) summary.backwardSteps());
        }
        if (!Double.isNaN(summary.gap())) {
            gap.record(summary.gap());
        }
    }

    public void transaction(boolean didCommit) {
        (didCommit ? committed : aborted).increment();
    }

    public void solverFailure() {
        solverFailures.increment();
    }

    public void registryError() {
        registryErrors.increment();
    }

    @Override
    public void close() {
        garbageCollection.close();
        registry.close();
    }

    private Counter counter(String name, String description) {
        return Counter.builder("netzplan." + name).description(description).register(registry);
    }

    private Timer timer(String name, String description) {
        return Timer.builder("netzplan." + name)
                .description(description)
                .serviceLevelObjectives(DURATIONS)
                .register(registry);
    }

    private DistributionSummary histogram(String name, String description, double... buckets) {
        return DistributionSummary.builder("netzplan." + name)
                .description(description)
                .serviceLevelObjectives(buckets)
                .register(registry);
    }
}
