/** What a worker is started with. */
@NullMarked
package org.netzplan.worker.internal.api.terms;

import org.jspecify.annotations.NullMarked;
