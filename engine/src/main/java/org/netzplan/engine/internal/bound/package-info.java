/** What the load on the resources alone proves. */
@NullMarked
package org.netzplan.engine.internal.bound;

import org.jspecify.annotations.NullMarked;
