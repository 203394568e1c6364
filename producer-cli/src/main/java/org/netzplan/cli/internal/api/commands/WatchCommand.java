package org.netzplan.cli.internal.api.commands;

import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.netzplan.cli.internal.kafka.EventFeed;
import org.netzplan.cli.internal.output.Display;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.connection.internal.api.SettingSources;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netzplan watch}. */
@Command(
        name = "watch",
        header = "Prints events as they come.",
        defaultValueProvider = SettingSources.class,
        description = "%nReads committed events only, and joins no consumer group. Ctrl-C stops it.",
        footer = {
            KafkaCommand.SETTINGS,
            "%nExample:",
            "  netzplan watch --bootstrap-servers localhost:9092 --from-beginning --json"
        })
public final class WatchCommand extends KafkaCommand {
    @Option(names = "--from-beginning", description = "Begin with the oldest event that Kafka keeps.")
    boolean fromBeginning;

    @Option(names = "--count", paramLabel = "N", description = "Stop after this many events.")
    long count = Long.MAX_VALUE;

    @Mixin
    Display display = new Display();

    @Override
    int talk() throws ExecutionException, InterruptedException, RegistryException {
        if (count < 1) {
            throw StopException.usage("--count is " + count + ": use 1 or more");
        }
        connect(null);
        try (EventFeed feed = events(fromBeginning)) {
            Terminal.err(
                    "Watching " + connection.eventsTopic + (feed.exists() ? "" : ", which no worker has created yet"));
            long left = count;
            while (true) {
                for (ConsumerRecord<byte[], byte[]> message : feed.poll()) {
                    try {
                        display.print(feed.decode(message.value()), false);
                        if (--left == 0) {
                            return Exit.OK;
                        }
                    } catch (MalformedMessageException e) {
                        Terminal.warn("skipped offset " + message.offset() + " of partition " + message.partition()
                                + ": " + Events.text(e.getMessage()));
                    }
                }
            }
        }
    }
}
