package org.netzplan.cli.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. The text has no byte-order mark, and its lines end in a line feed. */
public final class TextDecoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final String MARK = "\uFEFF";
    private static final String DOS_END = "\u001a";
    private static final Pattern FENCE = Pattern.compile("(?md)^```\\w*\\h*$");
    private static final int SAMPLE = 4096;

    private TextDecoder() {}

    /**
     * Goes by the byte-order mark, else by the given encoding, else by what the bytes look like.
     *
     * @param notices told of a guess that could be wrong
     */
    public static String decode(byte[] bytes, @Nullable Charset given, Consumer<String> notices)
            throws BadInputException {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(0, "this is a workbook or an archive, not text: save the sheet as CSV");
        }
        if (startsWith(bytes, 0x1f, 0x8b)) {
            throw new BadInputException(0, "this is a gzip file: unpack it first");
        }
        Charset charset = marked(bytes);
        if (charset == null) {
            charset = given != null ? given : wide(bytes);
        }
        String text = unifyLines(charset == null ? narrow(bytes, notices) : strictly(bytes, charset));
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw new BadInputException(lineOf(text, zero), "this is not text: it holds a zero byte");
        }
        // Files that were joined with cat have a mark at the start of each part.
        text = text.replace("\n" + MARK, "\n");
        int start = 0;
        while (text.startsWith(MARK, start)) {
            start++;
        }
        text = text.substring(start, text.length() - (text.endsWith(DOS_END) ? 1 : 0));
        // Text that was copied from a wiki or a chat may still stand in its code fence.
        return text.startsWith("```") ? FENCE.matcher(text).replaceAll("") : text;
    }

    /** The line of a position in decoded text, counted from 1. */
    public static int lineOf(String text, int position) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    /** The position of the line feed that ends the line at a position, or the length of the text. */
    public static int endOfLine(String text, int position) {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    private static String unifyLines(String text) {
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return UTF_8;
        } else if (startsWith(bytes, 0xff, 0xfe)) {
            return startsWith(bytes, 0xff, 0xfe, 0, 0) ? UTF_32LE : UTF_16LE;
        } else if (startsWith(bytes, 0xfe, 0xff)) {
            return UTF_16BE;
        }
        return startsWith(bytes, 0, 0, 0xfe, 0xff) ? UTF_32BE : null;
    }

    /** Every format is mostly ASCII, so UTF-16 without a mark shows as a zero in every other byte. */
    private static @Nullable Charset wide(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= length / 4) {
            return null;
        } else if (Math.min(zeros[0], zeros[1]) > length / 5) {
            return bytes[0] == 0 ? UTF_32BE : UTF_32LE;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static String narrow(byte[] bytes, Consumer<String> notices) throws BadInputException {
        String lenient = new String(bytes, UTF_8);
        if (lenient.indexOf('\uFFFD') < 0) {
            return lenient;
        }
        // Windows-1252 is hardly ever valid UTF-8, so a file that has much of that is damaged or mixes the two.
        long broken = lenient.chars().filter(c -> c == '\uFFFD').count();
        long whole = lenient.chars()
                .filter(c -> c > 127 && c != '\uFFFD' && !isAccident(c))
                .count();
        if (4 * whole >= broken || Arrays.equals(lenient.getBytes(UTF_8), bytes)) {
            return strictly(bytes, UTF_8);
        }
        String text = strictly(bytes, WINDOWS_1252);
        notices.accept("it is not UTF-8, so it is read as Windows-1252; if letters look wrong, give --encoding");
        return text;
    }

    /** What a sharp s or an accented capital before a closing quote in Windows-1252 happens to mean in UTF-8. */
    private static boolean isAccident(int c) {
        return (c >= 0x240 && c <= 0x2ff) || (c >= 0x700 && c <= 0x7ff);
    }

    private static String strictly(byte[] bytes, Charset charset) throws BadInputException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            return charset.newDecoder().decode(in).toString();
        } catch (CharacterCodingException e) {
            String before = unifyLines(new String(bytes, 0, in.position(), charset));
            throw new BadInputException(
                    lineOf(before, before.length()),
                    String.format(
                            "the byte 0x%02X is not %s: the file is cut short, mixes encodings or has another."
                                    + " Save it as UTF-8, or give --encoding",
                            bytes[Math.min(in.position(), bytes.length - 1)], charset));
        }
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != start[i]) {
                return false;
            }
        }
        return true;
    }
}
