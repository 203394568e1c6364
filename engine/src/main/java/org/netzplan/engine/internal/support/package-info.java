/** Primitive collections and the work budget. */
@NullMarked
package org.netzplan.engine.internal.support;

import org.jspecify.annotations.NullMarked;
