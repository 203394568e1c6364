package org.netzplan.schemas.internal;

import org.apache.avro.util.ClassSecurityValidator;
import org.netzplan.schemas.ScheduleRequest;

/** Avro loads only classes that it was told to trust. */
public final class TrustedClasses {
    static {
        String generated = ScheduleRequest.class.getPackageName();
        ClassSecurityValidator.setGlobal(
                ClassSecurityValidator.composite(ClassSecurityValidator.getGlobal(), type -> type.getPackageName()
                        .equals(generated)));
    }

    private TrustedClasses() {}

    /** Makes Avro trust the generated classes, beside whatever it trusts already. Codecs and readers call this. */
    public static void register() {
        // Loading this class has done it, once.
    }
}
