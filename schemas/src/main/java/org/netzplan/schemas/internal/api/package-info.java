/** Turns messages into bytes and back: the framings, the schema registry and a reader that distrusts its input. */
@NullMarked
package org.netzplan.schemas.internal.api;

import org.jspecify.annotations.NullMarked;
