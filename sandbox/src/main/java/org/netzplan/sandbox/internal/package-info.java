/** The command netzplan, the embedded broker and the demo. */
@NullMarked
package org.netzplan.sandbox.internal;

import org.jspecify.annotations.NullMarked;
