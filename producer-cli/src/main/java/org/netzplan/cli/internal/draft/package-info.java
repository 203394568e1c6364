/** A request in the making, and where in its files each part stood. */
@NullMarked
package org.netzplan.cli.internal.draft;

import org.jspecify.annotations.NullMarked;
