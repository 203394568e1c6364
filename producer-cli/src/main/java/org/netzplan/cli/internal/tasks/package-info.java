/** A table with a row for each activity, as planners and project tools write it. */
@NullMarked
package org.netzplan.cli.internal.tasks;

import org.jspecify.annotations.NullMarked;
