package org.netzplan.benchmarks.internal.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a benchmark in a JVM of its own, so that its heap is known. */
final class SmallHeap {
    private static final int MINUTES = 10;

    private SmallHeap() {}

    static void run(int megabytes, Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(arguments);
        Process child = new ProcessBuilder(command).inheritIO().start();
        try {
            if (!child.waitFor(MINUTES, TimeUnit.MINUTES) || child.exitValue() != 0) {
                throw new IOException(
                        "missed: it failed in a heap of " + megabytes + " MB, or took over " + MINUTES + " minutes");
            }
        } finally {
            child.destroyForcibly();
        }
    }
}
