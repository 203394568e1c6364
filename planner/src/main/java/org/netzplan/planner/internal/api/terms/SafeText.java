package org.netzplan.planner.internal.api.terms;

import org.jspecify.annotations.Nullable;

/** Keeps a sender's text from acting on a terminal or a log, and from filling it. */
public final class SafeText {
    private static final int QUOTED_LENGTH = 80;
    private static final String CUT = "...";

    private SafeText() {}

    /** Writes control characters, line breaks, direction overrides and broken surrogates as escapes. */
    public static String clean(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            if (acts(point)) {
                String digits = Integer.toHexString(point);
                clean.append("\\u").append("0000", digits.length(), 4).append(digits);
            } else {
                clean.appendCodePoint(point);
            }
        }
        return clean.toString();
    }

    /** At most {@code max} characters, ending in dots if some were cut. */
    public static String shorten(String text, int max) {
        if (text.length() <= max) {
            return text;
        }
        String mark = max > CUT.length() ? CUT : "";
        int end = Math.max(0, max - mark.length());
        boolean splitsPair = end > 0 && Character.isHighSurrogate(text.charAt(end - 1));
        return text.substring(0, splitsPair ? end - 1 : end) + mark;
    }

    /** A value for a message: short, clean and in quotes. */
    public static String quote(@Nullable Object value) {
        return '"' + clean(shorten(String.valueOf(value), QUOTED_LENGTH)) + '"';
    }

    private static boolean acts(int point) {
        return Character.isISOControl(point)
                || Character.getType(point) == Character.SURROGATE
                || point == 0x061c
                || point == 0x200e
                || point == 0x200f
                || (point >= 0x2028 && point <= 0x202e)
                || (point >= 0x2066 && point <= 0x2069);
    }
}
