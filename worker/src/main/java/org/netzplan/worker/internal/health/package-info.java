/** Whether the worker lives and makes progress, and how it says so. */
@NullMarked
package org.netzplan.worker.internal.health;

import org.jspecify.annotations.NullMarked;
