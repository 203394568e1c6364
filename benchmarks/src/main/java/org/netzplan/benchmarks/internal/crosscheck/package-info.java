/** Judges events by the restated rules and CP-SAT. */
@NullMarked
package org.netzplan.benchmarks.internal.crosscheck;

import org.jspecify.annotations.NullMarked;
