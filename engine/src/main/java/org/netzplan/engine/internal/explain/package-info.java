/** From a proof of infeasibility to a small conflict. */
@NullMarked
package org.netzplan.engine.internal.explain;

import org.jspecify.annotations.NullMarked;
