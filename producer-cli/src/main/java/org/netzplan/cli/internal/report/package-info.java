/** Events for people: tables, CSV and the Gantt page. */
@NullMarked
package org.netzplan.cli.internal.report;

import org.jspecify.annotations.NullMarked;
