/** Events from Kafka, and their pairing with what was submitted. */
@NullMarked
package org.netzplan.cli.internal.kafka;

import org.jspecify.annotations.NullMarked;
