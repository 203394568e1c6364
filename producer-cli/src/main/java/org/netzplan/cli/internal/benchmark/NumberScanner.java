package org.netzplan.cli.internal.benchmark;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.TextDecoder;
import org.netzplan.cli.internal.text.WholeNumber;

/**
 * The numbers of a benchmark file, one after another. White space, brackets, quotes, commas and semicolons part them,
 * and {@code #} begins a comment. In a file with semicolons or without commas in its first line, a comma is decimal.
 */
final class NumberScanner {
    private static final int SAFE_DIGITS = 18;
    private static final String NUMBER = "[+-]?\\d+(?:\\.\\d+)?";
    private static final Pattern PARTING = Pattern.compile("[\\h;\"]+|,(?!0+(?:[\\h;\"]|$))");
    private static final Pattern COMMAS = Pattern.compile("[^;\\t]*\\d\"?, ?\"?\\d+\"?(,.*|\\h*)");

    private final String text;
    private final boolean commas;
    private int at;
    private int line;
    private int lastLine;

    /** Scans a piece of a file that begins on the given line. */
    NumberScanner(String text, int line) {
        this(text, 0, line);
    }

    private NumberScanner(String text, int at, int line) {
        this.text = text;
        this.at = at;
        this.line = line;
        this.lastLine = line;
        commas = COMMAS.matcher(text.substring(at, Math.min(at + 200, TextDecoder.endOfLine(text, at))))
                .matches();
    }

    /** Begins at the first line that is mostly numbers, below any title. */
    static NumberScanner belowTitle(String text) throws BadInputException {
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int end = TextDecoder.endOfLine(text, start);
            String content = text.substring(start, end);
            int comment = content.indexOf('#');
            List<String> words = PARTING.splitAsStream(comment < 0 ? content : content.substring(0, comment))
                    .flatMap(word -> Arrays.stream(word.split(",", -1)))
                    .filter(word -> !word.isEmpty())
                    .toList();
            long numbers = words.stream().filter(word -> word.matches(NUMBER)).count();
            if (numbers >= 2 && 4 * numbers >= 3L * words.size()) {
                return new NumberScanner(text, start, line);
            }
            start = end + 1;
        }
        throw new BadInputException(1, "no line holds the size of the project, such as 30 4");
    }

    /** The line of the number that was read last. */
    int line() {
        return lastLine;
    }

    boolean hasNext() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#') {
                at = TextDecoder.endOfLine(text, at);
            } else if (parts(c)) {
                line += c == '\n' ? 1 : 0;
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    boolean hasNextOnLine() {
        return hasNext() && line == lastLine;
    }

    void skipRestOfLine() {
        if (hasNextOnLine()) {
            at = TextDecoder.endOfLine(text, at);
        }
    }

    /** Reads a number, which an error calls {@code what}, as in "a duration". */
    long next(String what) throws BadInputException {
        if (!hasNext()) {
            throw new BadInputException(lastLine, "the file is truncated: it ends where " + what + " should follow");
        }
        lastLine = line;
        int start = at;
        int end = endOfWord();
        at = end;
        int first = text.charAt(start) == '-' ? start + 1 : start;
        long value = 0;
        boolean plain = first < end && end - first <= SAFE_DIGITS;
        for (int i = first; plain && i < end; i++) {
            int digit = text.charAt(i) - '0';
            plain = digit >= 0 && digit <= 9;
            value = 10 * value + digit;
        }
        if (plain) {
            return first == start ? value : -value;
        }
        try {
            return WholeNumber.parse(text.substring(start, end), line);
        } catch (BadInputException e) {
            throw new BadInputException(line, "expected " + what + ", but " + e.reason());
        }
    }

    long next(String what, long least, long most) throws BadInputException {
        long value = next(what);
        if (value < least || value > most) {
            String wanted = least == most ? "it should be " + least : "use " + least + " to " + most;
            throw new BadInputException(line, "found " + value + " as " + what + ": " + wanted);
        }
        return value;
    }

    int nextInt(String what, int least, int most) throws BadInputException {
        return (int) next(what, least, most);
    }

    int nextInt(String what) throws BadInputException {
        return WholeNumber.toInt(next(what), line);
    }

    void expectEnd(String after) throws BadInputException {
        if (hasNext()) {
            throw new BadInputException(
                    line, quote(text.substring(at, endOfWord())) + " follows " + after + ": check the counts above");
        }
    }

    private int endOfWord() {
        int end = at;
        while (end < text.length() && !parts(text.charAt(end)) && text.charAt(end) != '#') {
            end++;
        }
        return end;
    }

    private boolean parts(char c) {
        if (c >= '0' && c <= '9') {
            return false;
        }
        return c == '[' || c == ']' || c == ';' || c == '"' || (c == ',' && commas) || Names.isSpace(c);
    }
}
