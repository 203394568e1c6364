/** What the worker and the commands need of the planner besides planning. */
@NullMarked
package org.netzplan.planner.internal;

import org.jspecify.annotations.NullMarked;
