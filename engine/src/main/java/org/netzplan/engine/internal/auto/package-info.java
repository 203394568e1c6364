/** The method AUTO: decide feasibility, then improve until the budget ends or the bound is met. */
@NullMarked
package org.netzplan.engine.internal.auto;

import org.jspecify.annotations.NullMarked;
