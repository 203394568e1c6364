/**
 * Turns a plant into a classic project that has all its schedules and more. Whatever is proved of that project, a
 * bound or that it has no schedule, holds over all of the plant's choices.
 */
@NullMarked
package org.netzplan.engine.internal.relax;

import org.jspecify.annotations.NullMarked;
