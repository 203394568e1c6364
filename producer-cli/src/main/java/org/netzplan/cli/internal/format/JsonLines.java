package org.netzplan.cli.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;

/** Cuts JSON lines into pieces of whole documents, so that a file or a pipe of any length needs little memory. */
final class JsonLines {
    static final int PIECE = 1 << 20;

    private final InputStream in;
    private byte[] rest;
    private int linesBefore;
    private int linesHandedOn;

    JsonLines(byte[] head, InputStream in) {
        this.in = in;
        rest = head;
    }

    /** Whether the first line is an object and the second begins one, in an encoding that extends ASCII. */
    static boolean begins(byte[] head) {
        String text = new String(head, UTF_8);
        int end = text.indexOf('\n');
        String first = Names.trim(text.substring(0, Math.max(0, end)));
        return first.startsWith("{") && first.endsWith("}") && text.startsWith("{", end + 1);
    }

    /** The lines of the file above the piece that was handed on last. */
    int linesBefore() {
        return linesBefore;
    }

    /** The next piece, which is empty at the end. */
    byte[] next() throws IOException, BadInputException {
        int cut = lastBoundary();
        while (cut == 0) {
            int known = rest.length;
            rest = Sources.extend(rest, in, Math.max(PIECE, known));
            if (rest.length == known) {
                cut = known;
                break;
            }
            cut = lastBoundary();
        }
        byte[] piece = Arrays.copyOf(rest, cut);
        rest = Arrays.copyOfRange(rest, cut, rest.length);
        linesBefore = linesHandedOn;
        for (byte b : piece) {
            linesHandedOn += b == '\n' ? 1 : 0;
        }
        return piece;
    }

    private int lastBoundary() {
        for (int at = rest.length - 1; at > 0; at--) {
            if (rest[at] == '{' && rest[at - 1] == '\n') {
                return at;
            }
        }
        return 0;
    }
}
