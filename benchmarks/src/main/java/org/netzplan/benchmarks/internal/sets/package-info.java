/** The public RCPSP/max sets, and their own checker. */
@NullMarked
package org.netzplan.benchmarks.internal.sets;

import org.jspecify.annotations.NullMarked;
