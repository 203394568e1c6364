/** How every command finds Kafka and the registry. It needs picocli and kafka-clients, which its users bring. */
@NullMarked
package org.netzplan.connection.internal.api;

import org.jspecify.annotations.NullMarked;
