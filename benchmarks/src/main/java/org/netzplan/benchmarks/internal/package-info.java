/** The root command of the benchmarks. */
@NullMarked
package org.netzplan.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
