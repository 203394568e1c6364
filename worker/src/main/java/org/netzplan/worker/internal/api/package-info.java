/** The door for other modules: the worker, its command, and what commands share. */
@NullMarked
package org.netzplan.worker.internal.api;

import org.jspecify.annotations.NullMarked;
