package org.netzplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.netzplan.cli.internal.api.commands.ConvertCommand;
import org.netzplan.cli.internal.api.commands.SolveCommand;
import org.netzplan.cli.internal.api.commands.SubmitCommand;
import org.netzplan.cli.internal.api.commands.VerifyCommand;
import org.netzplan.cli.internal.api.commands.WatchCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs a command in this process and keeps what it prints. */
public record Cli(int status, String out, String err) {
    public static final Path EXAMPLES = Path.of("..", "examples");
    public static final String BATCH = """
            {"requestId": "batch-17",
             "resources": [{"id": "oven", "capacity": 1}, {"id": "staff", "capacity": 3}],
             "activities": [
               {"id": "mix", "duration": 3, "demands": {"staff": 2}, "release": 1},
               {"id": "bake", "duration": 5, "demands": {"oven": 1, "staff": 1}, "deadline": 40}],
             "lags": [{"from": "mix", "to": "bake", "type": "FINISH_START", "min": 0, "max": 2}],
             "options": {"method": "CONTRACTION", "scheme": "SERIAL", "cycleScheme": "PARALLEL", "rule": "LST"}}
            """;

    @Command(
            name = "netzplan",
            subcommands = {
                SolveCommand.class,
                SubmitCommand.class,
                WatchCommand.class,
                ConvertCommand.class,
                VerifyCommand.class
            })
    static final class Root {}

    public static Cli run(Object... args) {
        return piped("", args);
    }

    public static Cli piped(String input, Object... args) {
        return capture(input, new ByteArrayOutputStream(), () -> execute(args));
    }

    public static int execute(Object... args) {
        return new CommandLine(new Root())
                .execute(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    public static Cli capture(String input, OutputStream out, Callable<Integer> command) {
        InputStream oldIn = System.in;
        PrintStream oldOut = System.out;
        PrintStream oldErr = System.err;
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            int status = command.call();
            return new Cli(
                    status, out instanceof ByteArrayOutputStream kept ? kept.toString(UTF_8) : "", err.toString(UTF_8));
        } catch (Exception e) {
            throw new AssertionError(e);
        } finally {
            System.setIn(oldIn);
            System.setOut(oldOut);
            System.setErr(oldErr);
        }
    }

    public List<JsonNode> json() throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        for (String line : out.lines().toList()) {
            lines.add(new ObjectMapper().readTree(line));
        }
        return lines;
    }

    public List<String> each(String pointer) throws IOException {
        return json().stream().map(line -> line.at(pointer).asText()).toList();
    }
}
