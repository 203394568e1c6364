/** The commands that measure nothing. The packages below have one class for each benchmark. */
@NullMarked
package org.netzplan.benchmarks.internal.commands;

import org.jspecify.annotations.NullMarked;
