/** The plain JSON form of the Avro schemas. */
@NullMarked
package org.netzplan.cli.internal.json;

import org.jspecify.annotations.NullMarked;
