package org.netzplan.cli.internal.api.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.input.Inputs;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.cli.internal.kafka.EventFeed;
import org.netzplan.cli.internal.kafka.Submission;
import org.netzplan.cli.internal.output.Outputs;
import org.netzplan.cli.internal.output.Results;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.ProgressBar;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.connection.internal.api.SettingSources;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netzplan submit}. */
@Command(
        name = "submit",
        header = "Publishes requests to Kafka.",
        defaultValueProvider = SettingSources.class,
        description =
                "%nA request with errors is rejected here and not sent. The solver flags override a file's options.",
        footer = {
            KafkaCommand.SETTINGS,
            Exit.HELP + " Without --wait, 0 means that Kafka has them all.",
            "%nExample:",
            "  netzplan submit --bootstrap-servers localhost:9092 --wait --gantt plan.html orders.json"
        })
public final class SubmitCommand extends KafkaCommand {
    private static final long DEFAULT_TIMEOUT = 300;

    @Option(names = "--wait", description = "Wait for the events, and print them in the order of the files.")
    boolean waits;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up when no event has come for this long. Default: " + DEFAULT_TIMEOUT
                    + " plus the longest time limit.")
    @Nullable
    Long timeout;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "The record key; requests of one key are answered in order. Default: the request id.")
    @Nullable
    String key;

    @Option(
            names = "--header",
            paramLabel = "NAME=VALUE",
            description = "A record header, which comes back on the event. May be repeated.")
    Map<String, String> headers = new LinkedHashMap<>();

    @Mixin
    Outputs outputs = new Outputs();

    @Mixin
    Inputs inputs = new Inputs();

    private final Submission submission = new Submission();
    private final AtomicReference<Exception> lost = new AtomicReference<>();
    private @Nullable Producer<byte[], byte[]> producer;
    private @Nullable EventFeed feed;
    private long longestLimitMs;

    @Override
    int talk() throws ExecutionException, InterruptedException, RegistryException, RejectedException {
        if (!waits && (outputs.csv != null || outputs.gantt != null)) {
            throw StopException.usage("--csv and --gantt show events, so they need --wait");
        } else if (timeout != null && timeout < 1) {
            throw StopException.usage("--timeout is " + timeout + ": use 1 or more");
        }
        inputs.resolve();
        Codec<ScheduleRequest> codec = connection.requests();
        ProgressBar progress = new ProgressBar();
        try (Results results = new Results(outputs, inputs)) {
            inputs.forEach(entry -> {
                send(entry, codec, results.needsRequest(submission.slots().size()));
                progress.show(submission.slots().size(), inputs.count());
            });
            progress.clear();
            int status = confirm();
            if (!waits) {
                return status;
            }
            Duration patience = timeout != null
                    ? Duration.ofSeconds(timeout)
                    : Duration.ofSeconds(DEFAULT_TIMEOUT).plusMillis(longestLimitMs);
            submission.await(feed, results, patience);
            return results.status();
        } finally {
            progress.clear();
            if (producer != null) {
                producer.close(Duration.ofSeconds(5));
            }
            if (feed != null) {
                feed.close();
            }
        }
    }

    private void send(Entry entry, Codec<ScheduleRequest> codec, boolean keep) {
        Submission.Slot slot = submission.add(entry.requestId());
        try {
            ScheduleRequest request = entry.valid();
            byte[] value = encode(entry, request, codec);
            List<Header> all = new ArrayList<>();
            headers.forEach((name, text) -> all.add(new RecordHeader(name, text.getBytes(UTF_8))));
            all.add(submission.header());
            byte[] keyBytes = Objects.requireNonNullElse(key, SafeText.shorten(slot.requestId, Limits.TEXT_LENGTH))
                    .getBytes(UTF_8);
            slot.request = keep ? request : null;
            slot.receipt = producer()
                    .send(new ProducerRecord<>(connection.requestsTopic, null, keyBytes, value, all), this::noteLoss);
            longestLimitMs = Math.max(
                    longestLimitMs,
                    Objects.requireNonNullElse(request.getOptions().getTimeLimitMs(), 0L));
            if (lost.get() != null) {
                throw new ExecutionException(lost.get());
            }
        } catch (RejectedException e) {
            slot.refusal = e.event();
        } catch (ExecutionException | RegistryException e) {
            throw StopException.failure(connection.secrets().describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw StopException.failure("");
        }
    }

    private static byte[] encode(Entry entry, ScheduleRequest request, Codec<ScheduleRequest> codec)
            throws RejectedException, RegistryException {
        String fault;
        try {
            byte[] value = codec.encode(request);
            if (value.length <= Limits.RECORD_BYTES) {
                return value;
            }
            fault = "the request takes " + value.length + " bytes as Avro, and a record may have " + Limits.RECORD_BYTES
                    + " (16 MiB): split it, or shorten its ids";
        } catch (IllegalArgumentException pastTheFixedVersion) {
            fault = pastTheFixedVersion.getMessage();
        }
        throw new RejectedException(entry.requestId(), List.of(new RequestError("", entry.file() + ": " + fault)));
    }

    /** One record that is too large is that request's fault. Any other failure would hit the rest too. */
    private void noteLoss(@Nullable RecordMetadata unused, @Nullable Exception failure) {
        if (failure != null && !(failure instanceof RecordTooLargeException)) {
            lost.compareAndSet(null, failure);
        }
    }

    /** Connects with the first request that is worth sending. */
    private Producer<byte[], byte[]> producer() throws ExecutionException, InterruptedException {
        if (producer == null) {
            connect(Topic.requests(connection.requestsTopic));
            feed = waits ? events(false) : null;
            Map<String, String> defaults =
                    Map.of("max.request.size", Integer.toString(Topic.REQUEST_BYTES), "max.block.ms", "30000");
            producer = new KafkaProducer<>(
                    properties("producer", defaults, Map.of()), new ByteArraySerializer(), new ByteArraySerializer());
        }
        return producer;
    }

    /** Waits until Kafka has every request and, unless events will follow, says so. */
    private int confirm() throws ExecutionException, InterruptedException {
        int status = Exit.OK;
        for (Submission.Slot slot : submission.slots()) {
            try {
                RecordMetadata receipt = slot.receipt == null ? null : slot.receipt.get();
                if (receipt != null && !waits) {
                    String line = SafeText.clean(slot.requestId) + ": submitted to " + receipt.topic() + ", partition "
                            + receipt.partition() + ", offset " + receipt.offset();
                    Consumer<String> stream = outputs.display.json ? Terminal::err : Terminal::out;
                    stream.accept(line);
                }
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof RecordTooLargeException tooLarge)) {
                    throw e;
                }
                slot.refusal = Events.rejected(
                        slot.requestId,
                        "",
                        tooLarge.getMessage() + " Raise " + Topic.SIZE_LIMIT + " of the topic "
                                + connection.requestsTopic + " to " + Topic.REQUEST_BYTES + ", or split the request.");
            }
            if (slot.refusal != null && !waits) {
                Terminal.out(outputs.display.json ? JsonOutput.line(slot.refusal) : EventTable.summary(slot.refusal));
                status = Exit.REJECTED;
            }
        }
        return status;
    }
}
