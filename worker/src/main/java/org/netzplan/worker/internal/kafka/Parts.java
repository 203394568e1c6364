package org.netzplan.worker.internal.kafka;

import org.netzplan.worker.internal.answer.Replies;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.health.Health;
import org.netzplan.worker.internal.health.Vitals;
import org.netzplan.worker.internal.metrics.WorkerMetrics;

/**
 * The parts of a worker that outlast its Kafka clients.
 *
 * @param recordBytes the most that is held of one record
 */
public record Parts(
        WorkerSettings settings,
        Backlog backlog,
        Replies replies,
        WorkerMetrics metrics,
        Health health,
        Vitals vitals,
        int recordBytes) {}
