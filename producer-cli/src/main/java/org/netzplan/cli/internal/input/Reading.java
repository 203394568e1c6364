package org.netzplan.cli.internal.input;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.EventFiles;
import org.netzplan.cli.internal.format.Format;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.cli.internal.format.Sources;
import org.netzplan.cli.internal.format.TableFolders;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleEvent;
import picocli.CommandLine.Mixin;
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

    @Mixin
    TableFlags tables = new TableFlags();

    public boolean hasTables() {
        return !tables.folders.isEmpty();
    }

    /** What holds a request each: the files in and below these names, and the folders of tables. */
    public List<String> sources(List<String> names) {
        List<String> sources = new ArrayList<>(Sources.expand(names));
        sources.addAll(tables.folders);
        if (!tables.settings.isEmpty() && sources.stream().noneMatch(this::isTables)) {
            throw StopException.usage(tables.settings.keySet().iterator().next().flag()
                    + " holds only for a folder of tables: give one with --tables");
        }
        return sources;
    }

    /** The files that are read for a source. */
    List<String> files(String source) {
        return isTables(source) ? TableFolders.files(source) : List.of(source);
    }

    public void requests(String source, Consumer<Entry> sink) {
        if (isTables(source)) {
            sink.accept(TableFolders.read(source, encoding, tables.settings, Terminal::warn));
        } else {
            new RequestFiles(format, encoding, Terminal::warn).read(source, sink);
        }
    }

    public List<ScheduleEvent> events(String file) throws RejectedException {
        return EventFiles.read(file, encoding);
    }

    private boolean isTables(String source) {
        return tables.folders.contains(source) || TableFolders.isPlainlyOne(source);
    }
}
