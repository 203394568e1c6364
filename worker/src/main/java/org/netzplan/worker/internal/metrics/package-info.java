/** The meters. */
@NullMarked
package org.netzplan.worker.internal.metrics;

import org.jspecify.annotations.NullMarked;
