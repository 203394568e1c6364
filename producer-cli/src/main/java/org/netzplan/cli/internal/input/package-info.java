/** The flags that name the requests of a batch and change what they say. */
@NullMarked
package org.netzplan.cli.internal.input;

import org.jspecify.annotations.NullMarked;
