/**
 * A project with its choices left open: ways, pool members, changeovers and materials. A {@link
 * org.netzplan.engine.internal.plant.Plan} settles them.
 */
@NullMarked
package org.netzplan.engine.internal.plant;

import org.jspecify.annotations.NullMarked;
