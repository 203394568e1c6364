/** The file formats that hold requests. */
@NullMarked
package org.netzplan.cli.internal.format;

import org.jspecify.annotations.NullMarked;
