/** Reads requests from Kafka into the backlog, within bounds that no record can break. */
@NullMarked
package org.netzplan.worker.internal.intake;

import org.jspecify.annotations.NullMarked;
