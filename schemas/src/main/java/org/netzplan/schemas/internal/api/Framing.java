package org.netzplan.schemas.internal.api;

import java.util.Arrays;
import java.util.Locale;

/** What stands before the Avro body of a record to say which schema wrote it. */
public enum Framing {
    /** {@code C3 01} and the schema's fingerprint. */
    SINGLE_OBJECT,
    /** A zero byte and the schema's id in a registry. */
    CONFLUENT,
    /** Nothing. It can start with any byte, so it is a setting and never a guess. */
    RAW;

    /** Reads the name as people write it, such as {@code single-object}. */
    public static Framing parse(String name) {
        for (Framing framing : values()) {
            if (framing.toString().equalsIgnoreCase(name.strip().replace('_', '-'))) {
                return framing;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no framing; use one of " + Arrays.toString(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
