/** What a request without a schedule could concede: remedies for its conflict, and the nearest plan. */
@NullMarked
package org.netzplan.planner.internal.concede;

import org.jspecify.annotations.NullMarked;
