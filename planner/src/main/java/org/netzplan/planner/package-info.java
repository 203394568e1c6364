/** One function from request to event. */
@NullMarked
package org.netzplan.planner;

import org.jspecify.annotations.NullMarked;
