/** The door for other modules. */
@NullMarked
package org.netzplan.cli.internal.api;

import org.jspecify.annotations.NullMarked;
