/** Makes one request of a plant's tables: orders, routings, resources and the rest. */
@NullMarked
package org.netzplan.cli.internal.plant;

import org.jspecify.annotations.NullMarked;
