package org.netzplan.cli.internal.input;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Align;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Replan;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Scheme;
import picocli.CommandLine.Option;

/** The flags that replace the options of a file. */
public final class Overrides {
    @Option(
            names = "--replan",
            paramLabel = "HOW",
            converter = Choice.OfReplan.class,
            description =
                    "REPAIR moves as little of the plan before as it can, and is the default. IMPROVE puts the objective first.")
    @Nullable
    Replan replan;

    @Option(
            names = "--fallback",
            negatable = true,
            description = "If there is no schedule, give the nearest plan and the concessions that it needs.")
    @Nullable
    Boolean fallback;

    @Option(
            names = "--align",
            paramLabel = "WHERE",
            converter = Choice.OfAlign.class,
            description = "EARLY starts work as soon as it can, and is the default. LATE starts it just in time.")
    @Nullable
    Align align;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            converter = Choice.OfMethod.class,
            completionCandidates = Choice.OfMethod.class,
            description = "${COMPLETION-CANDIDATES}. AUTO searches within a budget; the others run one pass.")
    @Nullable
    Method method;

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            converter = Choice.OfScheme.class,
            completionCandidates = Choice.OfScheme.class,
            description = "The generation scheme of DIRECT and CONTRACTION: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Scheme scheme;

    @Option(
            names = "--cycle-scheme",
            paramLabel = "SCHEME",
            converter = Choice.OfScheme.class,
            description = "The scheme of CONTRACTION inside cycle structures.")
    @Nullable
    Scheme cycleScheme;

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            converter = Choice.OfRule.class,
            completionCandidates = Choice.OfRule.class,
            description = "The priority rule: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Rule rule;

    @Option(
            names = "--objective",
            paramLabel = "OBJECTIVE",
            converter = Choice.OfObjective.class,
            completionCandidates = Choice.OfObjective.class,
            description = "What to minimise: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Objective objective;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices of AUTO.")
    @Nullable
    Long seed;

    @Option(
            names = "--effort",
            paramLabel = "N",
            description = "The budget of AUTO in work, which gives the same schedule on any machine. Default: "
                    + Limits.DEFAULT_EFFORT + ".")
    @Nullable
    Long effort;

    @Option(
            names = "--time-limit-ms",
            paramLabel = "MS",
            description = "A budget by the clock, in place of the effort.")
    @Nullable
    Long timeLimitMs;

    /** A bad flag is reported once, not blamed on each file. */
    void check() {
        ScheduleRequest probe = JsonInput.emptyRequest("flags");
        apply(probe.getOptions());
        try {
            Requests.validate(probe);
        } catch (InvalidRequestException e) {
            for (RequestError error : e.errors()) {
                if (error.getPath().startsWith("options.")) {
                    String field = error.getPath().substring("options.".length());
                    String flag = "--" + field.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
                    throw StopException.usage(flag + ": " + error.getMessage());
                }
            }
        }
    }

    public void apply(Options options) {
        options.setMethod(Objects.requireNonNullElse(method, options.getMethod()));
        options.setScheme(Objects.requireNonNullElse(scheme, options.getScheme()));
        options.setCycleScheme(Objects.requireNonNullElse(cycleScheme, options.getCycleScheme()));
        options.setRule(Objects.requireNonNullElse(rule, options.getRule()));
        options.setObjective(Objects.requireNonNullElse(objective, options.getObjective()));
        options.setSeed(Objects.requireNonNullElse(seed, options.getSeed()));
        options.setReplan(replan != null ? replan : options.getReplan());
        options.setAlign(align != null ? align : options.getAlign());
        if (fallback != null) {
            // Unset rather than false, so that the request still fits version 1.
            options.setFallback(fallback ? true : null);
        }
        if (effort != null) {
            options.setEffort(effort);
            // The file's time limit would win over the flag.
            options.setTimeLimitMs(null);
        }
        if (timeLimitMs != null) {
            options.setTimeLimitMs(timeLimitMs);
        }
    }
}
