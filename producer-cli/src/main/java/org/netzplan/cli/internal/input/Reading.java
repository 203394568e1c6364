package org.netzplan.cli.internal.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.EventFiles;
import org.netzplan.cli.internal.format.Format;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleEvent;
import picocli.CommandLine.Option;

/** How files are read. */
public final class Reading {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Choice.OfFormat.class,
            completionCandidates = Choice.OfFormat.class,
            description = "${COMPLETION-CANDIDATES}. Default: by the file's ending, or else its content.")
    @Nullable
    Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "The encoding of text without a byte-order mark. Default: UTF-8, UTF-16 or Windows-1252, as detected.")
    @Nullable
    Charset encoding;

    public void requests(String file, Consumer<Entry> sink) {
        new RequestFiles(format, encoding, Terminal::warn).read(file, sink);
    }

    public List<ScheduleEvent> events(String file) throws RejectedException {
        return EventFiles.read(file, encoding);
    }
}
