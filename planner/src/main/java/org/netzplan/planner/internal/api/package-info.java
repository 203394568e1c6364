/** The door for the other modules: what can be learned from a request without solving it. */
@NullMarked
package org.netzplan.planner.internal.api;

import org.jspecify.annotations.NullMarked;
