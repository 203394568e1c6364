/** Hands a request to the engine, over a horizon that is long enough for its proofs to hold. */
@NullMarked
package org.netzplan.planner.internal.solve;

import org.jspecify.annotations.NullMarked;
