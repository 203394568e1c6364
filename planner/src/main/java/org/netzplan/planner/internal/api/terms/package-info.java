/** The part of the door that every stage of the planner uses too: limits, errors and bare events. */
@NullMarked
package org.netzplan.planner.internal.api.terms;

import org.jspecify.annotations.NullMarked;
