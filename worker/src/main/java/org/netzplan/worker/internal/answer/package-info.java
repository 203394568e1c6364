/** What a solver thread does: it turns a record into its reply. */
@NullMarked
package org.netzplan.worker.internal.answer;

import org.jspecify.annotations.NullMarked;
