/** Requests in flight, and the threads that turn them into replies. */
@NullMarked
package org.netzplan.worker.internal.work;

import org.jspecify.annotations.NullMarked;
