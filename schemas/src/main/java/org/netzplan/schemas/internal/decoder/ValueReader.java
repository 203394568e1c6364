package org.netzplan.schemas.internal.decoder;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one value. */
interface ValueReader {
    @Nullable
    Object read(Input input) throws IOException;
}
