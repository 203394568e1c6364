package org.netzplan.worker.internal.api;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code netzplan worker}, and the entry point of the worker's own jar. */
@Command(
        name = "worker",
        sortOptions = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true,
        header = "Answers each request on Kafka with exactly one event.",
        description = "Runs until stopped, and serves /metrics, /health/live and /health/ready.",
        footer = {
            "",
            "A flag --a-b is also the variable NETZPLAN_A_B and the key a-b of the --config file, in that order of precedence."
                    + " A Kafka property a.b is also NETZPLAN_KAFKA_A_B and the key kafka.a.b."
        },
        defaultValueProvider = WorkerSettings.Sources.class)
public final class WorkerCommand implements Callable<Integer> {
    @Mixin
    private WorkerSettings settings = new WorkerSettings();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    public static void main(String[] args) {
        System.exit(Commands.configure(new CommandLine(new WorkerCommand())).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        settings.complete(spec);
        Commands.logLevel(settings.logLevel);
        Worker worker = Worker.start(settings);
        Thread hook = Commands.onSignal(worker::close);
        worker.awaitStop();
        if (!worker.hasFailed()) {
            return CommandLine.ExitCode.OK;
        }
        // First, so that the status is 1 even if there is no heap left to say why.
        Runtime.getRuntime().removeShutdownHook(hook);
        worker.close();
        throw new IOException("Fatal: " + worker.failure().orElseThrow());
    }
}
