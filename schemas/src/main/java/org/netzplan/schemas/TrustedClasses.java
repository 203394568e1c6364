package org.netzplan.schemas;

import org.apache.avro.util.ClassSecurityValidator;

/** Avro loads only classes that it was told to trust, and the builders and readers of the generated ones need that. */
public final class TrustedClasses {
    static {
        String generated = ScheduleRequest.class.getPackageName();
        ClassSecurityValidator.setGlobal(
                ClassSecurityValidator.composite(ClassSecurityValidator.getGlobal(), type -> type.getPackageName()
                        .equals(generated)));
    }

    private TrustedClasses() {}

    /** Makes Avro trust the generated classes, beside whatever it trusts already. Safe to call again. */
    public static void register() {
        // Loading this class has done it, once.
    }
}
