/** The formats of the public benchmark sets. */
@NullMarked
package org.netzplan.cli.internal.benchmark;

import org.jspecify.annotations.NullMarked;
