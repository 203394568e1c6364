/** One class for each benchmark. */
@NullMarked
package org.netzplan.benchmarks.internal.commands;

import org.jspecify.annotations.NullMarked;
