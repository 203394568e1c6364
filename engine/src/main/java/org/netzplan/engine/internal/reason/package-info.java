/** Reads from a finished plan what holds each activity back, how far it can slip, and where an order lost its time. */
@NullMarked
package org.netzplan.engine.internal.reason;

import org.jspecify.annotations.NullMarked;
