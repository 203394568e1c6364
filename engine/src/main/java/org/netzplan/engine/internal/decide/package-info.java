/** Finds a first schedule, or proves that there is none. */
@NullMarked
package org.netzplan.engine.internal.decide;

import org.jspecify.annotations.NullMarked;
