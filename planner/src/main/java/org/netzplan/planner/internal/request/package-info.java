/** A request, checked and resolved to indices and time units. */
@NullMarked
package org.netzplan.planner.internal.request;

import org.jspecify.annotations.NullMarked;
