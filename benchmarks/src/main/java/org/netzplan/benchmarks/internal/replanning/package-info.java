/** A plant that is replanned each hour, while little goes as planned. */
@NullMarked
package org.netzplan.benchmarks.internal.replanning;

import org.jspecify.annotations.NullMarked;
