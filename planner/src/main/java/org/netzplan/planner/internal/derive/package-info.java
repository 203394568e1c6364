/** Writes a problem back as a request. */
@NullMarked
package org.netzplan.planner.internal.derive;

import org.jspecify.annotations.NullMarked;
