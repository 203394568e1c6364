/** The one thread that talks to Kafka. */
@NullMarked
package org.netzplan.worker.internal.kafka;

import org.jspecify.annotations.NullMarked;
