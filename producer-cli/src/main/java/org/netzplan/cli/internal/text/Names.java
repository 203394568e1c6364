package org.netzplan.cli.internal.text;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;

/** Matches names however they are typed: {@code fixedStart}, {@code Fixed Start} and {@code FIXED_START} are one. */
public final class Names {
    private static final int TYPOS = 2;
    private static final int LISTED = 20;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Names() {}

    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (!isSpace(c) && c != '_' && c != '-') {
                key.append(c);
            }
        }
        return key.toString();
    }

    /** Lower case without accents, in which words of other languages can be compared. */
    public static String plain(String text) {
        String parted = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return ACCENTS.matcher(parted).replaceAll("").replace("\u00df", "ss");
    }

    /** The first few in quotes, and the count of the rest. */
    public static String some(Collection<String> names) {
        String first = names.stream().limit(LISTED).map(SafeText::quote).collect(Collectors.joining(", "));
        return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
    }

    /** White space, with the no-break and invisible kinds that come along when text is pasted. */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\uFEFF';
    }

    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The symbols that a person may choose, which leaves out the one that stands for symbols yet to come. */
    public static List<String> choices(Schema enumeration) {
        return enumeration.getEnumSymbols().stream()
                .filter(symbol -> !symbol.equals(enumeration.getEnumDefault()))
                .toList();
    }

    public static @Nullable String find(String name, List<String> choices) {
        String key = key(name);
        return choices.stream().filter(c -> key(c).equals(key)).findFirst().orElse(null);
    }

    /** Asks whether a close choice was meant, or lists them all. */
    public static String advice(String name, List<String> choices) {
        String key = key(name);
        return choices.stream()
                .filter(c -> c.length() > 2 * TYPOS && Math.abs(key(c).length() - key.length()) <= TYPOS)
                .filter(c -> distance(key, key(c)) <= TYPOS)
                .min(Comparator.comparingInt(c -> distance(key, key(c))))
                .map(c -> "did you mean " + quote(c) + "?")
                .orElseGet(() ->
                        "use one of " + (choices.size() > 2 * LISTED ? some(choices) : String.join(", ", choices)));
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
