package org.netzplan.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.netzplan.planner.internal.api.terms.SafeText;

/** Standard output and error in UTF-8, whatever the locale. */
public final class Terminal {
    private Terminal() {}

    /** Prints a result. When nobody reads any more, as after {@code | head}, the command stops without a word. */
    public static void out(String text) {
        write(System.out, text + "\n");
        if (System.out.checkError()) {
            throw StopException.failure("");
        }
    }

    public static void err(String text) {
        write(System.err, text + "\n");
    }

    public static void warn(String message) {
        err("netzplan: " + SafeText.clean(message));
    }

    static void write(PrintStream stream, String text) {
        stream.writeBytes(text.getBytes(UTF_8));
        stream.flush();
    }

    /** Java 17 tells only whether input and output are both a terminal. Linux knows it of each stream. */
    @SuppressWarnings("SystemConsoleNull") // Its successor, Console.isTerminal, needs Java 22.
    public static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
