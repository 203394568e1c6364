/** The worker's time in its group: its topics, its Kafka thread, and the watch on its progress. */
@NullMarked
package org.netzplan.worker.internal.kafka;

import org.jspecify.annotations.NullMarked;
