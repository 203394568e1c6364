/** What the benchmarks share: a warm planner, an earlier release, and other processes. */
@NullMarked
package org.netzplan.benchmarks.internal.harness;

import org.jspecify.annotations.NullMarked;
