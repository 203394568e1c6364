/** What solving in this process needs beside the planner. */
@NullMarked
package org.netzplan.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
