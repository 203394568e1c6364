/** Publishes replies with their offsets, in transactions. */
@NullMarked
package org.netzplan.worker.internal.outbox;

import org.jspecify.annotations.NullMarked;
