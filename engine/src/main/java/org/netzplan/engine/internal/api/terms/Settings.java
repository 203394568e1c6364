package org.netzplan.engine.internal.api.terms;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. {@link Method#AUTO} ignores the schemes and the rule; the other methods ignore the seed, and make
 * one pass whatever the effort.
 *
 * @param cycleScheme the scheme for the cycle structures in {@link Method#CONTRACTION}
 * @param effort the work to spend on improving, about a millisecond for each 100 activities
 * @param timeLimit replaces the effort, and makes the result depend on the machine
 */
public record Settings(
        Method method,
        Scheme scheme,
        Scheme cycleScheme,
        Rule rule,
        long seed,
        long effort,
        @Nullable Duration timeLimit,
        Stint stint) {
    public static final long DEFAULT_EFFORT = 100;

    public Settings(
            Method method,
            Scheme scheme,
            Scheme cycleScheme,
            Rule rule,
            long seed,
            long effort,
            @Nullable Duration timeLimit) {
        this(method, scheme, cycleScheme, rule, seed, effort, timeLimit, Stint.WHOLE);
    }

    /** The same search, as a whole solve that no clock ends. */
    public Settings byEffort() {
        return new Settings(method, scheme, cycleScheme, rule, seed, effort, null);
    }

    public enum Method {
        AUTO,
        DIRECT,
        CONTRACTION
    }

    public enum Scheme {
        SERIAL,
        PARALLEL
    }

    public enum Rule {
        LST,
        WCS,
        MST,
        MTS,
        LPF,
        RSM,
        GRD,
        GRPW
    }
}
