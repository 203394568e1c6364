package org.netzplan.engine.internal.api.terms;

/**
 * Something that takes an activity's time.
 *
 * @param subject an activity, resource or material, as the kind says, or {@link #NONE}
 * @param behind the activity that it waits for on a resource, or before a changeover or a break, or {@link #NONE}
 */
public record Cause(Kind kind, int subject, int behind) {
    public static final int NONE = -1;

    public enum Kind {
        NOW,
        /** Of an activity. */
        RELEASE,
        PIN,
        /** From an activity. */
        LAG,
        /** Other work or a reservation, on a resource. */
        RESOURCE,
        /** On a resource. */
        CHANGEOVER,
        /** The receipt of a material. */
        MATERIAL,
        /** A break in the hours of a resource. */
        CALENDAR,
        /** No rule: it could start earlier. */
        CHOICE,
        /** The working time of an activity. */
        WORK
    }

    public static Cause of(Kind kind) {
        return new Cause(kind, NONE, NONE);
    }

    public static Cause of(Kind kind, int subject) {
        return new Cause(kind, subject, NONE);
    }
}
