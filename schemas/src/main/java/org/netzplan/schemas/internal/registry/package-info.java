/** A client of the Confluent Schema Registry, and of those that speak its REST API. */
@NullMarked
package org.netzplan.schemas.internal.registry;

import org.jspecify.annotations.NullMarked;
