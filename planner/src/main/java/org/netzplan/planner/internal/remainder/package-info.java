/** Takes the facts out of a problem, so that the engine sees only what has not happened. */
@NullMarked
package org.netzplan.planner.internal.remainder;

import org.jspecify.annotations.NullMarked;
