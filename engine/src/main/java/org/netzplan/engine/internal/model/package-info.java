/**
 * A project as primitive arrays. The arrays are open for reading, because every hot loop runs over them; nothing
 * writes to them once they are built.
 */
@NullMarked
package org.netzplan.engine.internal.model;

import org.jspecify.annotations.NullMarked;
