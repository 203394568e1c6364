package org.netzplan.cli.internal.text;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netzplan.planner.internal.api.terms.Limits;

/** Reads a whole number as spreadsheets of any country write it, and refuses one that could mean two things. */
public final class WholeNumber {
    private static final int LONGEST = 60;
    private static final Pattern WIDE_DIGIT = Pattern.compile("[\\x{FF10}-\\x{FF19}]");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d{1,3})?");

    private WholeNumber() {}

    public static long parse(String written, int line) throws BadInputException {
        String text = Names.trim(written).replace('\u2212', '-');
        text = WIDE_DIGIT
                .matcher(text)
                .replaceAll(
                        digit -> Integer.toString(Character.digit(digit.group().charAt(0), 10)));
        if (text.length() > LONGEST) {
            throw new BadInputException(line, quote(written) + " is too long for a number");
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new BadInputException(
                    line,
                    quote(written) + " is ambiguous: its separator may mark thousands or decimals."
                            + " Write a whole number without one");
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            text = grouped.group(1).replace(grouped.group(2), "") + Objects.toString(grouped.group(3), "");
        }
        if (!PLAIN.matcher(text).matches()) {
            throw new BadInputException(line, quote(written) + " is not a number: write a whole number, such as 3");
        }
        return exact(new BigDecimal(text.replace(',', '.')), quote(written), line);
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
