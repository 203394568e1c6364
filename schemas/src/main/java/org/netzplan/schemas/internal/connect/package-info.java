/** How every command finds Kafka and the registry. It needs picocli and kafka-clients, which its users bring. */
@NullMarked
package org.netzplan.schemas.internal.connect;

import org.jspecify.annotations.NullMarked;
