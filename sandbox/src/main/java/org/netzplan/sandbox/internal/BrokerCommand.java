package org.netzplan.sandbox.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.api.Commands;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command {@code netzplan broker}. */
@Command(
        name = "broker",
        sortOptions = false,
        header = "Runs an embedded Kafka broker on loopback, for trials and tests.",
        description = "Prints its address when it is ready, and runs until stopped.")
final class BrokerCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "P", description = "0 takes a free one. Default: ${DEFAULT-VALUE}.")
    int port = 9092;

    @Option(
            names = "--data-dir",
            paramLabel = "D",
            description = "Keeps the topics between runs. Default: a folder that is deleted at the end.")
    @Nullable
    Path directory;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port is " + port + "; use a value from 0 to 65535");
        }
        TemporaryFolder scratch = directory == null ? TemporaryFolder.create() : null;
        Runnable cleanUp = scratch == null ? () -> {} : scratch::close;
        try {
            EmbeddedBroker broker = EmbeddedBroker.start(
                    port, scratch == null ? Objects.requireNonNull(directory) : scratch.path(), Map.of());
            Commands.onSignal(() -> {
                broker.close();
                cleanUp.run();
            });
            System.out.println("Kafka is ready at " + broker.bootstrapServers());
            new CountDownLatch(1).await();
        } finally {
            cleanUp.run();
        }
        return CommandLine.ExitCode.OK;
    }
}
