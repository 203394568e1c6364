/**
 * A genetic algorithm for projects whose activities follow one another and share a few crews, in one way or several.
 * It follows Valls, Ballestín and Quintanilla (2008), and for the ways Van Peteghem and Vanhoucke (2010).
 */
@NullMarked
package org.netzplan.engine.internal.evolve;

import org.jspecify.annotations.NullMarked;
