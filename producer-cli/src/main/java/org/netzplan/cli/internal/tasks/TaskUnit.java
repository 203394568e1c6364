package org.netzplan.cli.internal.tasks;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.WholeNumber;

/** Brings the times of a table to one unit, from those in headings and after numbers, as in {@code 3 days}. */
final class TaskUnit {
    /** A question mark flags an estimate. */
    private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=\\d)\\h*+(" + SpanUnit.NAMES + ")\\.?\\??$");

    /** The unit of a number that has none, nor has its column. */
    private final @Nullable SpanUnit usual;

    private final @Nullable SpanUnit counted;
    private boolean tooCoarse;

    private TaskUnit(@Nullable SpanUnit usual, @Nullable SpanUnit counted) {
        this.usual = usual;
        this.counted = counted;
    }

    /** The unit of the first duration, or else the one from the headings. */
    static TaskUnit of(String firstDuration, @Nullable SpanUnit headed) {
        Matcher suffix = SUFFIX.matcher(firstDuration);
        SpanUnit unit = suffix.find() ? SpanUnit.named(suffix.group(1)) : headed;
        return new TaskUnit(unit, unit);
    }

    /** The unit to try next if a time was not whole in this one, and there is a finer. */
    @Nullable
    TaskUnit finer() {
        if (!tooCoarse || (counted != SpanUnit.HOURS && counted != SpanUnit.MINUTES)) {
            return null;
        }
        return new TaskUnit(usual, counted == SpanUnit.HOURS ? SpanUnit.MINUTES : SpanUnit.SECONDS);
    }

    /** Says so if the times of the schedule will not be in the table's unit. */
    void announce(Consumer<String> notices) {
        if (usual != counted) {
            notices.accept("times are counted in " + counted + ", since not all are whole " + usual);
        }
    }

    boolean isUnnamed() {
        return usual == null;
    }

    long parse(String text, @Nullable SpanUnit ofColumn, int line) throws BadInputException {
        Matcher suffix = SUFFIX.matcher(text);
        boolean named = suffix.find();
        BigDecimal amount = WholeNumber.decimal(named ? text.substring(0, suffix.start()) : text, line);
        if (usual == null || counted == null) {
            if (named) {
                throw new BadInputException(
                        line, quote(text) + " has a unit, but the first duration has none: give it one too");
            }
            return WholeNumber.exact(amount, quote(text), line);
        }
        SpanUnit unit = Objects.requireNonNullElse(named ? SpanUnit.named(suffix.group(1)) : ofColumn, usual);
        if (unit != counted && amount.signum() != 0) {
            if (!unit.isExact() || !counted.isExact()) {
                throw new BadInputException(
                        line,
                        quote(text) + " is in " + unit + ", but the durations are in " + usual
                                + ", and nothing says how many of the one make the other: give all times in one unit");
            }
            amount = amount.multiply(BigDecimal.valueOf(unit.seconds()))
                    .divide(BigDecimal.valueOf(counted.seconds()), MathContext.DECIMAL128);
        }
        tooCoarse |= amount.stripTrailingZeros().scale() > 0;
        return WholeNumber.exact(amount, quote(text) + (unit == counted ? "" : ", in " + counted + ","), line);
    }
}
