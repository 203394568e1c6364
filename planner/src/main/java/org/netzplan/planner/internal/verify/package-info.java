/** Checks a schedule against its request. Nothing here uses the engine. */
@NullMarked
package org.netzplan.planner.internal.verify;

import org.jspecify.annotations.NullMarked;
