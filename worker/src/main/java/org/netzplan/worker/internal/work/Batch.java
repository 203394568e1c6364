package org.netzplan.worker.internal.work;

import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Finished tickets, in order for each partition, and the offsets to commit with them. */
public record Batch(List<Ticket> tickets, Map<TopicPartition, OffsetAndMetadata> offsets) {}
