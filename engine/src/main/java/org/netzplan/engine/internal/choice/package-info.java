/**
 * The complete search on a plant. Each rule is one class that writes itself into a {@link
 * org.netzplan.engine.internal.search.Formula}, as clauses and lags or as a propagator.
 */
@NullMarked
package org.netzplan.engine.internal.choice;

import org.jspecify.annotations.NullMarked;
