/** Keeps a plan close to the one before it. */
@NullMarked
package org.netzplan.engine.internal.steady;

import org.jspecify.annotations.NullMarked;
