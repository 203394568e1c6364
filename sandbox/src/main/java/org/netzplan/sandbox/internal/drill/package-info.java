/** Brokers and workers as processes of their own, and the faults that tests and benchmarks strike them with. */
@NullMarked
package org.netzplan.sandbox.internal.drill;

import org.jspecify.annotations.NullMarked;
