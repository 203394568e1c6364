/** What every stage uses: collecting errors, reading values, ordering ids, and noticing cancellation. */
@NullMarked
package org.netzplan.planner.internal.support;

import org.jspecify.annotations.NullMarked;
