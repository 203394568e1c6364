/** Earliest-due-date dispatching: the baseline for weighted tardiness. */
@NullMarked
package org.netzplan.benchmarks.internal.dispatch;

import org.jspecify.annotations.NullMarked;
