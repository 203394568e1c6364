/** Benchmarks beside an earlier release, in one process. */
@NullMarked
package org.netzplan.benchmarks.internal.commands.release;

import org.jspecify.annotations.NullMarked;
