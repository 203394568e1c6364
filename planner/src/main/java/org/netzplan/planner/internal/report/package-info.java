/** The engine's answer in the sender's ids and words. */
@NullMarked
package org.netzplan.planner.internal.report;

import org.jspecify.annotations.NullMarked;
