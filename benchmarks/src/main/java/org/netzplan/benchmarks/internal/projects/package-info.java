/** Projects that the benchmarks generate. */
@NullMarked
package org.netzplan.benchmarks.internal.projects;

import org.jspecify.annotations.NullMarked;
