package org.netzplan.schemas.internal.versions;

import org.apache.avro.util.ClassSecurityValidator;

/** Avro loads only classes that it was told to trust, and the builders and readers of the generated ones need that. */
public final class Trust {
    static {
        ClassSecurityValidator.setGlobal(
                ClassSecurityValidator.composite(ClassSecurityValidator.getGlobal(), type -> type.getPackageName()
                        .equals("org.netzplan.schemas")));
    }

    private Trust() {}

    /** Makes Avro trust the generated classes, beside whatever it trusts already. */
    public static void grant() {
        // Loading this class has done it, once.
    }
}
