/** Benchmarks on machine shops, factories and plants. */
@NullMarked
package org.netzplan.benchmarks.internal.commands.plants;

import org.jspecify.annotations.NullMarked;
