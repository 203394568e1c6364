package org.netzplan.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Holds processes to a core with taskset, where it is installed. */
final class Cores {
    /**
     * A JVM that sees one core would choose this collector by itself. Unless it always compacts, it leaves megabytes
     * of filler that a histogram counts as live.
     */
    static final List<String> JAVA_OPTIONS =
            List.of("-Xms1g", "-Xmx1g", "-XX:+UseSerialGC", "-XX:MarkSweepAlwaysCompactCount=1");

    private static final List<Integer> ALLOWED = allowed();

    private Cores() {}

    /** @param index counts the cores that this process may use; -1 is the last */
    static ProcessBuilder pin(ProcessBuilder command, int index) {
        if (!ALLOWED.isEmpty()) {
            command.command()
                    .addAll(
                            0,
                            List.of(
                                    "taskset",
                                    "-c",
                                    ALLOWED.get(Math.floorMod(index, ALLOWED.size()))
                                            .toString()));
        }
        return command;
    }

    private static List<Integer> allowed() {
        try {
            Process taskset = new ProcessBuilder(
                            "taskset",
                            "-cp",
                            Long.toString(ProcessHandle.current().pid()))
                    .start();
            String ranges = new String(taskset.getInputStream().readAllBytes(), UTF_8).replaceAll(".*: ", "");
            return Pattern.compile("(\\d+)(?:-(\\d+))?")
                    .matcher(ranges)
                    .results()
                    .flatMap(range -> IntStream.rangeClosed(
                                    Integer.parseInt(range.group(1)),
                                    Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1))))
                            .boxed())
                    .toList();
        } catch (IOException e) {
            System.err.println("taskset is missing, so no process is held to a core.");
            return List.of();
        }
    }
}
