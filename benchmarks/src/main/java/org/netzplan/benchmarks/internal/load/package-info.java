/** Workers and a broker under load, as processes on loopback. */
@NullMarked
package org.netzplan.benchmarks.internal.load;

import org.jspecify.annotations.NullMarked;
