package org.netzplan.benchmarks.internal.sets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Runs other programs. */
final class Programs {
    private Programs() {}

    /** All that the program writes until it ends, errors included. */
    static String output(ProcessBuilder program) throws IOException {
        Process process = program.redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
