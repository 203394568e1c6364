/** The public sets, and their own checkers. */
@NullMarked
package org.netzplan.benchmarks.internal.sets;

import org.jspecify.annotations.NullMarked;
