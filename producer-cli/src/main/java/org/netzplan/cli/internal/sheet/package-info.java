/** What spreadsheets save: rows and cells, and their spellings of dates, times and lengths of time. */
@NullMarked
package org.netzplan.cli.internal.sheet;

import org.jspecify.annotations.NullMarked;
