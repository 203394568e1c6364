/** Text as people save it: encodings, numbers and names, and errors that say where they are. */
@NullMarked
package org.netzplan.cli.internal.text;

import org.jspecify.annotations.NullMarked;
