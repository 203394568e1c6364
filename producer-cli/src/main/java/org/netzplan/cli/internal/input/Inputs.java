package org.netzplan.cli.internal.input;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.derive.PreviousPlans;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.Sources;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a batch, with the flags that change what they say. */
public final class Inputs {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description =
                    "Requests as .json, .jsonl, .avro, .csv, .sch, .sm, .mm, .rcp, .jss or .fjs; folders of them; or - for standard input.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--previous",
            paramLabel = "EVENT",
            description = "Stay close to the plan in this file, as --json printed it.")
    @Nullable
    String previous;

    @Mixin
    public Overrides overrides = new Overrides();

    @Mixin
    public Reading reading = new Reading();

    private final Set<String> read = new HashSet<>();
    private List<String> files = List.of();
    private @Nullable PreviousPlans plans;

    /** Checks the flags and finds the files. Without a name, a pipe is read. */
    public void resolve() throws RejectedException {
        overrides.check();
        boolean piped = names.isEmpty() && !reading.hasTables();
        if (piped && Terminal.isTerminal(0)) {
            throw StopException.usage("name a FILE or a folder, or - for standard input; --help tells more");
        }
        files = reading.sources(piped ? List.of(Sources.STANDARD_INPUT) : names);
        files.forEach(source -> read.addAll(reading.files(source)));
        if (previous != null) {
            plans = new PreviousPlans(events("--previous", previous));
            if (plans.isEmpty()) {
                throw StopException.usage(
                        previous + " holds no schedule and no fallback, so there is no plan to stay close to");
            }
        }
    }

    /** How many requests there are if each file holds one. */
    public int count() {
        return files.size();
    }

    /** The events in the file that a flag names. */
    public List<ScheduleEvent> events(String flag, String file) throws RejectedException {
        if (file.equals(Sources.STANDARD_INPUT) && read.contains(file)) {
            throw StopException.usage(flag + " cannot read standard input, which another input takes: name a file");
        }
        read.add(file);
        return reading.events(file);
    }

    public void forEach(Consumer<Entry> sink) {
        for (String file : files) {
            reading.requests(file, entry -> {
                ScheduleRequest request = entry.request();
                if (request != null) {
                    overrides.apply(request.getOptions());
                    if (plans != null && !plans.addTo(request)) {
                        Terminal.warn(previous + " holds no plan of any work of " + quote(entry.requestId())
                                + ", so it is planned afresh");
                    }
                }
                sink.accept(entry);
            });
        }
    }

    /** Stops the command if it would write over a file that it reads. */
    public void protect(Path output) {
        if (!Files.isRegularFile(output)) {
            return;
        }
        for (String file : read) {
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
