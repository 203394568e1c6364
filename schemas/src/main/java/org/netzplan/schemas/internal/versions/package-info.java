/** The released versions of the schemas, and how the generated classes, which have the latest, speak the others. */
@NullMarked
package org.netzplan.schemas.internal.versions;

import org.jspecify.annotations.NullMarked;
