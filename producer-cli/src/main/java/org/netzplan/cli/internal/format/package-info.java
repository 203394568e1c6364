/** Finds files and their formats, and hands each to its reader. */
@NullMarked
package org.netzplan.cli.internal.format;

import org.jspecify.annotations.NullMarked;
