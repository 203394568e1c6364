/** A folder of tables: which file and column holds what, and the values of their cells. */
@NullMarked
package org.netzplan.cli.internal.folder;

import org.jspecify.annotations.NullMarked;
