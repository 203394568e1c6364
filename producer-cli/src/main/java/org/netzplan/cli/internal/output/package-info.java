/** The flags that say where the events of a batch go, and what takes them there. */
@NullMarked
package org.netzplan.cli.internal.output;

import org.jspecify.annotations.NullMarked;
