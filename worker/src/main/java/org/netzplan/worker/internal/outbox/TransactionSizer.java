package org.netzplan.worker.internal.outbox;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.netzplan.worker.internal.backlog.Batch;

/**
 * Fits transactions to what the link and the broker have been seen to take, so that no batch fails again and again for
 * the same reason. It belongs to the publishing thread.
 */
final class TransactionSizer {
    /** Just under Kafka's default for offset.metadata.max.bytes. */
    static final int METADATA_LENGTH = 4_000;

    private static final int MOST_TICKETS = 1 << 20;
    private static final long MOST_BYTES = 16 << 20;
    private static final long LEAST_BYTES = 16 << 10;
    /** A timeout with less than this is not the link's doing. */
    private static final long HEAVY_BYTES = 128 << 10;
    /** Kafka's default for transaction.max.timeout.ms. */
    private static final Duration MOST_PATIENCE = Duration.ofMinutes(15);

    /** Packing a smaller event costs a good part of what solving it did, and saves little. */
    private static final long PACKED_BYTES = 64 << 10;
    /** Packing is a setting of the producer, so it stays on for a while rather than replace that for each event. */
    private static final long PACKING_NANOS = TimeUnit.MINUTES.toNanos(1);

    /**
     * How to send a batch.
     *
     * @param patience how long its transaction may take
     */
    record Manner(boolean packing, Duration patience) {}

    private final Duration usual;
    private int tickets = MOST_TICKETS;
    /** What surely passes in the usual time. */
    private long bytes = MOST_BYTES;

    private int metadataLength;
    private long packingEnds = System.nanoTime();

    TransactionSizer(Duration transactionTimeout, int metadataLength) {
        usual = transactionTimeout;
        this.metadataLength = metadataLength;
    }

    Batch.Bounds bounds() {
        return new Batch.Bounds(tickets, bytes, metadataLength);
    }

    /** A killed worker's transaction holds up its partitions until it times out, so only one large reply gets longer. */
    Manner manner(long batchBytes, long largestReply) {
        if (largestReply >= PACKED_BYTES) {
            packingEnds = System.nanoTime() + PACKING_NANOS;
        }
        Duration patience = usual;
        for (long passing = bytes; passing < batchBytes && patience.compareTo(MOST_PATIENCE) < 0; passing *= 2) {
            patience = patience.multipliedBy(2).compareTo(MOST_PATIENCE) < 0 ? patience.multipliedBy(2) : MOST_PATIENCE;
        }
        return new Manner(System.nanoTime() - packingEnds < 0, patience);
    }

    void succeeded(long batchBytes, Duration took) {
        tickets = Math.min(MOST_TICKETS, 4 * tickets);
        if (2 * batchBytes >= bytes) {
            bytes = Math.min(MOST_BYTES, Math.max(LEAST_BYTES, passing(batchBytes, took)));
        }
    }

    /** Smaller batches single out a record that the broker refuses, and get past a slow link. */
    void failed(int batchTickets, long batchBytes, Duration took) {
        tickets = Math.max(1, batchTickets / 4);
        if (batchBytes > HEAVY_BYTES && took.multipliedBy(2).compareTo(usual) > 0) {
            bytes = Math.max(LEAST_BYTES, Math.min(bytes / 2, passing(batchBytes, took)));
        }
    }

    /** The broker has refused the offsets' metadata as too long. */
    void shortenMetadata() {
        metadataLength /= 2;
    }

    /** What passes in a third of the usual time, at the speed of this batch. */
    private long passing(long batchBytes, Duration took) {
        return batchBytes * usual.toMillis() / 3 / Math.max(1, took.toMillis());
    }
}
