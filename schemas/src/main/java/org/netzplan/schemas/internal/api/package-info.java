/** The door for the other modules: it turns messages into the values of Kafka records, and back. */
@NullMarked
package org.netzplan.schemas.internal.api;

import org.jspecify.annotations.NullMarked;
