/** What the planner hands to the engine and gets back. Activities, resources and lags are indices from 0. */
@NullMarked
package org.netzplan.engine.internal.api.terms;

import org.jspecify.annotations.NullMarked;
