/** Where the work is done: resources, pools and materials, checked and resolved to indices and time units. */
@NullMarked
package org.netzplan.planner.internal.site;

import org.jspecify.annotations.NullMarked;
