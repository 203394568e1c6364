/**
 * Builds plans for a plant by placing one activity after another, each in the mode that suits it best at its turn.
 * Each rule that activities compete under is a {@link org.netzplan.engine.internal.place.Limit}.
 */
@NullMarked
package org.netzplan.engine.internal.place;

import org.jspecify.annotations.NullMarked;
