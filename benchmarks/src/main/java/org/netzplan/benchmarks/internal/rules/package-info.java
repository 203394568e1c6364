/** The rules of a request, restated from docs/messages.md. Nothing here uses the engine or the planner. */
@NullMarked
package org.netzplan.benchmarks.internal.rules;

import org.jspecify.annotations.NullMarked;
