/** Moves activities within a plan, in any order and either direction of time. */
@NullMarked
package org.netzplan.engine.internal.move;

import org.jspecify.annotations.NullMarked;
