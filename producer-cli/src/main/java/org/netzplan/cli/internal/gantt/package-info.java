/** The Gantt page. Its scripts and style are resources of this package. */
@NullMarked
package org.netzplan.cli.internal.gantt;

import org.jspecify.annotations.NullMarked;
