package org.netzplan.cli.internal.output;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the events of a batch go. */
public final class Outputs {
    @Mixin
    public Display display = new Display();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a table with a row for each activity.")
    @Nullable
    public Path csv;

    @Option(
            names = "--gantt",
            paramLabel = "FILE.html",
            description = "Write a Gantt chart as one self-contained page.")
    @Nullable
    public Path gantt;
}
