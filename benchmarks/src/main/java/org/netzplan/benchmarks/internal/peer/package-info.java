/** CP-SAT as a peer and an oracle. Nothing here uses the engine or the planner. */
@NullMarked
package org.netzplan.benchmarks.internal.peer;

import org.jspecify.annotations.NullMarked;
