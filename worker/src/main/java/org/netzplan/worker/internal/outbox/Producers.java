package org.netzplan.worker.internal.outbox;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.health.Failures;
import org.netzplan.worker.internal.health.Vitals;

/**
 * One producer after another, all with the same transactional id, so that each ends its forerunner's transaction. It
 * belongs to the publishing thread.
 */
public final class Producers implements AutoCloseable {
    private record Client(
            Producer<byte[], byte[]> producer, KafkaClientMetrics binder, TransactionSizer.Manner manner) {}

    private final WorkerSettings settings;
    private final Function<Map<String, Object>, Producer<byte[], byte[]>> factory;
    private final MeterRegistry meters;
    private final Vitals vitals;
    private final String transactionalId;
    private @Nullable Client client;

    /** @param factory makes a producer from its properties */
    public Producers(
            WorkerSettings settings,
            Function<Map<String, Object>, Producer<byte[], byte[]>> factory,
            MeterRegistry meters,
            Vitals vitals) {
        this.settings = settings;
        this.factory = factory;
        this.meters = meters;
        this.vitals = vitals;
        transactionalId = settings.groupId + "-" + UUID.randomUUID();
    }

    boolean isPrepared() {
        return client != null;
    }

    Producer<byte[], byte[]> current() {
        return Objects.requireNonNull(client).producer;
    }

    /** Makes a producer of that manner ready if none is. Returns what kept it from that, if waiting may help. */
    @Nullable
    Throwable prepare(TransactionSizer.Manner manner) {
        if (client != null && client.manner.equals(manner)) {
            return null;
        }
        close();
        try {
            Producer<byte[], byte[]> producer =
                    factory.apply(settings.clients().producer(transactionalId, manner.packing(), manner.patience()));
            client = new Client(producer, new KafkaClientMetrics(producer), manner);
            client.binder.bindTo(meters);
            vitals.need(KafkaProducer.NETWORK_THREAD_PREFIX);
            producer.initTransactions();
            return null;
        } catch (KafkaException e) {
            if (Failures.isFatal(e) && !Failures.mayPass(e)) {
                throw e;
            }
            close();
            return e;
        }
    }

    /** Ends the present producer. Another can be prepared afterwards. */
    @Override
    public void close() {
        Client closing = client;
        client = null;
        if (closing != null) {
            vitals.spare(KafkaProducer.NETWORK_THREAD_PREFIX);
            closing.binder.close();
            closing.producer.close(Duration.ZERO);
        }
    }
}
