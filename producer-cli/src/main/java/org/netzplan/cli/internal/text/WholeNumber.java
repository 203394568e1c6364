package org.netzplan.cli.internal.text;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import org.netzplan.planner.internal.api.terms.Limits;

/** Reads a whole number as spreadsheets of any country write it, and refuses one that could mean two things. */
public final class WholeNumber {
    private WholeNumber() {}

    public static long parse(String written, int line) throws BadInputException {
        return exact(decimal(written, line), quote(written), line);
    }

    /** For a number that is to become whole, but may not be so yet. */
    public static BigDecimal decimal(String written, int line) throws BadInputException {
        NumberText number = NumberText.of(written);
        if (number == null) {
            throw new BadInputException(line, quote(written) + " is not a number: write a whole number, such as 3");
        } else if (number.isAmbiguous()) {
            throw new BadInputException(
                    line,
                    quote(written) + " is ambiguous: its separator may mark thousands or decimals."
                            + " Write a whole number without one");
        }
        return number.value(DecimalMark.POINT);
    }

    /** Refuses a fraction or an overflow, naming the value as {@code shown}. */
    public static long exact(BigDecimal value, String shown, int line) throws BadInputException {
        try {
            return value.longValueExact();
        } catch (ArithmeticException e) {
            throw value.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0
                    ? tooLarge(shown, Limits.TIME, line)
                    : new BadInputException(line, shown + " is not a whole number: round it, or use a finer unit");
        }
    }

    public static int toInt(long value, int line) throws BadInputException {
        if (value != (int) value) {
            throw tooLarge(Long.toString(value), Integer.MAX_VALUE, line);
        }
        return (int) value;
    }

    private static BadInputException tooLarge(String shown, long most, int line) {
        return new BadInputException(line, shown + " is out of range: keep its size to " + most + " or less");
    }
}
