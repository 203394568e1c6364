package org.netzplan.benchmarks.internal.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.Scheme;

/** One combination of method, schemes and rule. The direct method ignores the cycle scheme. */
public record Heuristic(Method method, Scheme scheme, Scheme cycleScheme, Rule rule) {
    public static final List<Rule> RULES =
            Stream.of(Rule.values()).filter(rule -> rule != Rule.UNKNOWN).toList();

    /** The direct method with each scheme, then contraction with each pair of schemes. */
    public static List<Heuristic> with(Rule rule) {
        List<Scheme> schemes = List.of(Scheme.SERIAL, Scheme.PARALLEL);
        List<Heuristic> all = new ArrayList<>();
        schemes.forEach(scheme -> all.add(new Heuristic(Method.DIRECT, scheme, Scheme.SERIAL, rule)));
        for (Scheme scheme : schemes) {
            schemes.forEach(cycleScheme -> all.add(new Heuristic(Method.CONTRACTION, scheme, cycleScheme, rule)));
        }
        return all;
    }

    public Options options() {
        return Options.newBuilder()
                .setMethod(method)
                .setScheme(scheme)
                .setCycleScheme(cycleScheme)
                .setRule(rule)
                .build();
    }

    /** The method and its schemes. */
    public String procedure() {
        String cycles = method == Method.CONTRACTION ? ", cycles " + cycleScheme : "";
        return (method + ", " + scheme + cycles).toLowerCase(Locale.ROOT);
    }

    public String label() {
        return procedure() + ", " + rule;
    }
}
