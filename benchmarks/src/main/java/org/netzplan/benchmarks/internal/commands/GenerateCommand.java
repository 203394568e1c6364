package org.netzplan.benchmarks.internal.commands;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.projects.FactoryGenerator;
import org.netzplan.benchmarks.internal.projects.PlantGenerator;
import org.netzplan.benchmarks.internal.projects.RandomPlant;
import org.netzplan.benchmarks.internal.projects.RandomProject;
import org.netzplan.benchmarks.internal.projects.TightDeadlines;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what the benchmarks solve, for a profiler or a bug report. */
@Command(name = "generate", description = "Prints a seeded request as JSON.")
public final class GenerateCommand implements Runnable {
    enum Kind {
        FACTORY,
        PLAIN_FACTORY,
        PLANT,
        RANDOM_PROJECT,
        RANDOM_PLANT
    }

    @Parameters(paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    Kind kind = Kind.FACTORY;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--orders",
            paramLabel = "N",
            converter = Positive.class,
            description = "The orders, of about 20 operations each (default: ${DEFAULT-VALUE}).")
    int orders = 50;

    @Option(
            names = "--pace",
            paramLabel = "N",
            converter = Positive.class,
            description = "Gives a plant the time of this many orders, and so more machines (default: --orders).")
    @Nullable
    Integer pace;

    @Option(names = "--tight", description = "Makes each order's completion in some schedule its deadline.")
    boolean tight;

    @Override
    public void run() {
        ScheduleRequest request =
                switch (kind) {
                    case FACTORY -> FactoryGenerator.generate(seed, orders, true);
                    case PLAIN_FACTORY -> FactoryGenerator.generate(seed, orders, false);
                    case PLANT -> PlantGenerator.generate(seed, orders, Objects.requireNonNullElse(pace, orders));
                    case RANDOM_PROJECT -> RandomProject.generate(seed);
                    case RANDOM_PLANT -> RandomPlant.generate(seed);
                };
        System.out.println(Documents.json(tight ? TightDeadlines.of(request) : request));
    }
}
