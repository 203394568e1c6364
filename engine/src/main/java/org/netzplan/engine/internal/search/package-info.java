/**
 * A complete search with clause learning (lazy clause generation).
 *
 * <p>Every fact is a bound. Variable v has two <em>sides</em>: side {@code 2v} bounds v from below and side {@code 2v +
 * 1} bounds -v from below. A literal is a side and a value, and holds once the side's bound has reached the value; its
 * negation is the opposite side with {@code 1 - value}. No literal is ever stored for a point in time that the search
 * has not met, so nothing depends on the size of the time values.
 */
@NullMarked
package org.netzplan.engine.internal.search;

import org.jspecify.annotations.NullMarked;
