/** The door for the other modules: planning a request, and what can be learned from it without that. */
@NullMarked
package org.netzplan.planner.internal.api;

import org.jspecify.annotations.NullMarked;
