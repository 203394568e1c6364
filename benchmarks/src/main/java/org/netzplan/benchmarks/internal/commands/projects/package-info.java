/** Benchmarks on the RCPSP/max sets. */
@NullMarked
package org.netzplan.benchmarks.internal.commands.projects;

import org.jspecify.annotations.NullMarked;
