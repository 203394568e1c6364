/** A reader of Avro bodies that distrusts its input. */
@NullMarked
package org.netzplan.schemas.internal.decoder;

import org.jspecify.annotations.NullMarked;
