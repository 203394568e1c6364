/** The worker's life: its command, its start and stop, and its HTTP endpoints. */
@NullMarked
package org.netzplan.worker.internal;

import org.jspecify.annotations.NullMarked;
