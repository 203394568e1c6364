/** The entry point, and with its terms the door for the other modules. */
@NullMarked
package org.netzplan.engine.internal.api;

import org.jspecify.annotations.NullMarked;
