package org.netzplan.benchmarks.internal;

import org.netzplan.benchmarks.internal.commands.CpSatCommand;
import org.netzplan.benchmarks.internal.commands.GenerateCommand;
import org.netzplan.benchmarks.internal.commands.plants.CrossCheckBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.DeadlinesBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.FactoryBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.ListOrderBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.PlantBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.ReasonsBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.ReplanBenchmark;
import org.netzplan.benchmarks.internal.commands.plants.ShopsBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.AnswersBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.ColdStartBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.CurveBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.LargeBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.PaperBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.PassBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.PeerBenchmark;
import org.netzplan.benchmarks.internal.commands.projects.ScaleBenchmark;
import org.netzplan.benchmarks.internal.commands.release.ReleaseQualityBenchmark;
import org.netzplan.benchmarks.internal.commands.release.ReleaseSpeedBenchmark;
import org.netzplan.benchmarks.internal.load.LoadBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measures Netzplan and prints Markdown tables. Exits with 1 if an answer is wrong.",
        subcommands = {
            PaperBenchmark.class,
            PassBenchmark.class,
            PeerBenchmark.class,
            AnswersBenchmark.class,
            LargeBenchmark.class,
            ScaleBenchmark.class,
            CurveBenchmark.class,
            CrossCheckBenchmark.class,
            FactoryBenchmark.class,
            ColdStartBenchmark.class,
            ShopsBenchmark.class,
            DeadlinesBenchmark.class,
            ListOrderBenchmark.class,
            PlantBenchmark.class,
            ReplanBenchmark.class,
            ReasonsBenchmark.class,
            ReleaseSpeedBenchmark.class,
            ReleaseQualityBenchmark.class,
            LoadBenchmark.class,
            CpSatCommand.class,
            GenerateCommand.class
        })
public final class Benchmarks {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }
}
