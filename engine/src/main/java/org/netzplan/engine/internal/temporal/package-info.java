/** What the lags alone say: cycle structures, time windows, distances, and the pair rule on top of them. */
@NullMarked
package org.netzplan.engine.internal.temporal;

import org.jspecify.annotations.NullMarked;
