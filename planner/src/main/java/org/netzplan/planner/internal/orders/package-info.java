/** Orders, bills of materials and routings, expanded into activities and lags. */
@NullMarked
package org.netzplan.planner.internal.orders;

import org.jspecify.annotations.NullMarked;
