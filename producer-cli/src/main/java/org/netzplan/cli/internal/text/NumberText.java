package org.netzplan.cli.internal.text;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as spreadsheets of any country write it: {@code 2,5}, {@code 1 200}, {@code 1.200,00}, {@code 1E+03}. */
public final class NumberText {
    private static final int LONGEST = 60;
    private static final Pattern WIDE_DIGIT = Pattern.compile("[\\x{FF10}-\\x{FF19}]");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    /** India has pairs of digits above the thousands. */
    private static final Pattern GROUPED = Pattern.compile(
            "([+-]?[1-9]\\d{0,2}([.,'\u2019\\h])(?:(?:\\d{3}\\2)*|(?<=,)(?:\\d\\d,)+)\\d{3})((?!\\2)[.,]\\d+)?");

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d{1,3})?");

    private final String text;

    private NumberText(String text) {
        this.text = text;
    }

    /** Null if it is no number. */
    public static @Nullable NumberText of(String written) {
        if (written.isEmpty() || Character.isLetter(written.charAt(0))) {
            return null;
        }
        String text = WIDE_DIGIT
                .matcher(Names.trim(written)
                        .replace('\u2212', '-')
                        .replace('\uff0e', '.')
                        .replace('\uff0c', ','))
                .replaceAll(
                        digit -> Integer.toString(Character.digit(digit.group().charAt(0), 10)));
        boolean isNumber = text.length() <= LONGEST
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
        return isNumber ? new NumberText(text) : null;
    }

    /** Whether its one separator may mark thousands or decimals, as in {@code 1.200}. */
    public boolean isAmbiguous() {
        return AMBIGUOUS.matcher(text).matches();
    }

    /** The decimal mark of whoever wrote this, if the number shows it. */
    public @Nullable DecimalMark mark() {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || isAmbiguous()) {
            return null;
        }
        DecimalMark mark = DecimalMark.of(text.charAt(last));
        return text.indexOf(text.charAt(last)) < last ? mark.other() : mark;
    }

    /** The mark matters only if the number is ambiguous. */
    public BigDecimal value(DecimalMark mark) {
        Matcher grouped = GROUPED.matcher(text);
        boolean hasGroups = grouped.matches()
                && !(isAmbiguous() && DecimalMark.of(grouped.group(2).charAt(0)) == mark);
        String plain = hasGroups
                ? grouped.group(1).replace(grouped.group(2), "") + Objects.toString(grouped.group(3), "")
                : text;
        return new BigDecimal(plain.replace(',', '.'));
    }
}
