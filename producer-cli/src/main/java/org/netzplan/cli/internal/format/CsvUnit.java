package org.netzplan.cli.internal.format;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.WholeNumber;

/**
 * The unit that planning tools write after durations and lags, as in {@code 3 days} or {@code SS+2d}. A table has only
 * one, since it does not say how many hours its day has.
 */
final class CsvUnit {
    /** Each unit is known by its first letter. A lone m is left out: it may be minutes or months. */
    static final String NAME = "(?:seconds?|secs?|s|minutes?|mins?|hours?|hrs?|h|days?|d|weeks?|wks?|w)";

    /** A question mark flags an estimate. */
    private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=\\d)\\h*+(" + NAME + ")\\??$");

    private final String firstDuration;
    private final String unit;

    CsvUnit(String firstDuration) {
        this.firstDuration = firstDuration;
        Matcher suffix = SUFFIX.matcher(firstDuration);
        unit = suffix.find() ? letter(suffix) : "";
    }

    /** A whole number, alone or with the table's unit. */
    long parse(String text, int line) throws BadInputException {
        Matcher suffix = SUFFIX.matcher(text);
        if (!suffix.find()) {
            return WholeNumber.parse(text, line);
        }
        if (!letter(suffix).equals(unit)) {
            throw new BadInputException(
                    line,
                    quote(text) + " is not written in the unit of the first duration, " + quote(firstDuration)
                            + ": give all times in one unit");
        }
        return WholeNumber.parse(text.substring(0, suffix.start()), line);
    }

    private static String letter(Matcher suffix) {
        return suffix.group(1).substring(0, 1).toLowerCase(Locale.ROOT);
    }
}
