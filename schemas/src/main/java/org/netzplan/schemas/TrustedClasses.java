package org.netzplan.schemas;

import org.netzplan.schemas.internal.versions.Trust;

/**
 * Avro loads only classes that it was told to trust. The generated records tell it themselves when the first of them
 * is used. This class is for a program in which Avro looks one up by name before that, as a deserializer may.
 */
public final class TrustedClasses {
    private TrustedClasses() {}

    /** Makes Avro trust the generated classes, beside whatever it trusts already. Safe to call again. */
    public static void register() {
        Trust.grant();
    }
}
