/** The priority-rule methods: generation schemes with backward scheduling, used directly or after contraction. */
@NullMarked
package org.netzplan.engine.internal.heuristic;

import org.jspecify.annotations.NullMarked;
