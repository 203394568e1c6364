package org.netzplan.benchmarks.internal.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.netzplan.benchmarks.internal.projects.FactoryGenerator;
import org.netzplan.benchmarks.internal.projects.PlantGenerator;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.benchmarks.internal.sets.RequestFile;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Option;

/** The options that choose the example and the seeded factories. */
public final class Factories {
    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description = "The number of seeded factories (default: ${DEFAULT-VALUE}).")
    int sample;

    @Option(
            names = "--orders",
            paramLabel = "N",
            converter = Positive.class,
            description = "The orders of each (default: ${DEFAULT-VALUE}).")
    int orders = 50;

    @Option(
            names = "--example",
            paramLabel = "FILE",
            defaultValue = "${sys:netzplan.root:-.}/examples/factory.json",
            description = "The factory that is not seeded (default: examples/factory.json).")
    Path example = Path.of("");

    public Factories(int sample) {
        this.sample = sample;
    }

    public ScheduleRequest example() {
        return RequestFile.read(example);
    }

    public List<ScheduleRequest> seeded(boolean calendars) {
        return seeds().mapToObj(seed -> FactoryGenerator.generate(seed, orders, calendars))
                .toList();
    }

    /** The same with pools, changeovers and materials. */
    public List<ScheduleRequest> plants() {
        return seeds().mapToObj(seed -> PlantGenerator.generate(seed, orders, orders))
                .toList();
    }

    private IntStream seeds() {
        return IntStream.range(Measurement.FIRST_SEED, Measurement.FIRST_SEED + sample);
    }
}
