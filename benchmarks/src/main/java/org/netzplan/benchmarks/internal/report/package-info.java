/** Tables, CSV rows and plots. */
@NullMarked
package org.netzplan.benchmarks.internal.report;

import org.jspecify.annotations.NullMarked;
