/** Local searches on the order of work on each machine, and on the choice of machine. */
@NullMarked
package org.netzplan.engine.internal.shop;

import org.jspecify.annotations.NullMarked;
