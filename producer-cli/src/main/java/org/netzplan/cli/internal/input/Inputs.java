package org.netzplan.cli.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.Sources;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The files of a batch, with the flags that change what they say. */
public final class Inputs {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description =
                    "Requests as .json, .jsonl, .avro, .csv, .sch, .sm, .rcp or .jss; folders of them; or - for standard input.")
    List<String> names = new ArrayList<>();

    @Mixin
    public Overrides overrides = new Overrides();

    @Mixin
    public Reading reading = new Reading();

    private List<String> files = List.of();

    /** Checks the flags and finds the files. Without a name, a pipe is read. */
    public List<String> resolve() {
        overrides.check();
        if (names.isEmpty() && Terminal.isTerminal(0)) {
            throw StopException.usage("name a FILE or a folder, or - for standard input; --help tells more");
        }
        files = Sources.expand(names.isEmpty() ? List.of(Sources.STANDARD_INPUT) : names);
        return files;
    }

    public void forEach(Consumer<Entry> sink) {
        for (String file : files) {
            reading.requests(file, entry -> {
                ScheduleRequest request = entry.request();
                if (request != null) {
                    overrides.apply(request.getOptions());
                }
                sink.accept(entry);
            });
        }
    }

    /** Stops the command if it would write over one of these files. */
    public static void protect(List<String> files, Path output) {
        if (!Files.isRegularFile(output)) {
            return;
        }
        for (String file : files) {
            try {
                if (Files.isSameFile(Path.of(file), output)) {
                    throw StopException.usage(output + " is also an input: write to another file");
                }
            } catch (IOException | InvalidPathException e) {
                // A file that is not there cannot be lost.
            }
        }
    }
}
