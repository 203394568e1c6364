package org.netzplan.cli.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.NumberText;

/**
 * A part of a length of time such as {@code 2,5}, {@code 1 h 30 min} or {@code 1:30:00}.
 *
 * @param unit null for a bare number
 */
public record SpanText(NumberText amount, @Nullable SpanUnit unit) {
    private static final int LONGEST = 80;
    private static final Pattern PART = Pattern.compile("\\G([^a-z]++)(" + SpanUnit.NAMES + ")(?![a-z])\\.?");
    private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");

    /** Whether it has two numbers around a colon, which may be hours and minutes or minutes and seconds. */
    public static boolean isShortClock(String written) {
        Matcher clock = CLOCK.matcher(written);
        return clock.matches() && clock.group(3) == null;
    }

    /** The parts that add up to it; none if it is no length of time. */
    public static List<SpanText> parts(String written) {
        NumberText bare = NumberText.of(written);
        if (bare != null || written.length() > LONGEST) {
            return bare == null ? List.of() : List.of(new SpanText(bare, null));
        }
        String text = Names.plain(written);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            text = clock.replaceFirst(clock.group(3) == null ? "$1h$2m" : "$1h$2m$3s");
        }
        text = text.replaceFirst("(h ?[0-5]\\d)$", "$1m");
        List<SpanText> parts = new ArrayList<>();
        int end = 0;
        for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
            NumberText amount = NumberText.of(part.group(1));
            if (amount == null) {
                return List.of();
            }
            parts.add(new SpanText(amount, SpanUnit.named(part.group(2))));
        }
        return end == text.length() ? parts : List.of();
    }
}
