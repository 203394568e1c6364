/** Real time: the timeline, zones and shift calendars. */
@NullMarked
package org.netzplan.planner.internal.time;

import org.jspecify.annotations.NullMarked;
