/** Ways to get a better schedule from a good one. */
@NullMarked
package org.netzplan.engine.internal.improve;

import org.jspecify.annotations.NullMarked;
