/** Events for people, as text and CSV. */
@NullMarked
package org.netzplan.cli.internal.report;

import org.jspecify.annotations.NullMarked;
