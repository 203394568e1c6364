/** The work in flight, where the threads that read, solve and publish meet. */
@NullMarked
package org.netzplan.worker.internal.backlog;

import org.jspecify.annotations.NullMarked;
