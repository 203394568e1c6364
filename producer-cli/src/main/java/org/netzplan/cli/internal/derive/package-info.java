/** Requests that are made from a request and an event. */
@NullMarked
package org.netzplan.cli.internal.derive;

import org.jspecify.annotations.NullMarked;
