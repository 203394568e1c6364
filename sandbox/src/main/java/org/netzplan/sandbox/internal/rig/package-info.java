/** What the demo, the integration tests and the load benchmarks drive a real broker and real workers with. */
@NullMarked
package org.netzplan.sandbox.internal.rig;

import org.jspecify.annotations.NullMarked;
