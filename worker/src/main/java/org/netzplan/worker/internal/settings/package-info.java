/** Settings from flags, the environment and a file, and the Kafka client properties made from them. */
@NullMarked
package org.netzplan.worker.internal.settings;

import org.jspecify.annotations.NullMarked;
