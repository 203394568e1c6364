/** What the door and the packages behind it both speak of. */
@NullMarked
package org.netzplan.schemas.internal.api.terms;

import org.jspecify.annotations.NullMarked;
