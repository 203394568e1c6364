package org.netzplan.benchmarks.internal;

import org.netzplan.benchmarks.internal.commands.AnswersBenchmark;
import org.netzplan.benchmarks.internal.commands.CpSatCommand;
import org.netzplan.benchmarks.internal.commands.CrossCheckBenchmark;
import org.netzplan.benchmarks.internal.commands.CurveBenchmark;
import org.netzplan.benchmarks.internal.commands.FactoryBenchmark;
import org.netzplan.benchmarks.internal.commands.GenerateCommand;
import org.netzplan.benchmarks.internal.commands.LargeBenchmark;
import org.netzplan.benchmarks.internal.commands.PaperBenchmark;
import org.netzplan.benchmarks.internal.commands.PassBenchmark;
import org.netzplan.benchmarks.internal.commands.PeerBenchmark;
import org.netzplan.benchmarks.internal.commands.ScaleBenchmark;
import org.netzplan.benchmarks.internal.load.LoadBenchmark;
import org.netzplan.schemas.TrustedClasses;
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
        TrustedClasses.register();
        System.exit(new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
    }
}
