/** Standard output and error, and how a command ends. */
@NullMarked
package org.netzplan.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
