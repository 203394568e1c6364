package org.netzplan.cli.internal.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.benchmark.FlexibleShopReader;
import org.netzplan.cli.internal.benchmark.JobShopReader;
import org.netzplan.cli.internal.benchmark.PattersonReader;
import org.netzplan.cli.internal.benchmark.ProGenReader;
import org.netzplan.cli.internal.benchmark.PsplibReader;
import org.netzplan.cli.internal.json.Dialect;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.tasks.TaskReader;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.TextDecoder;
import org.netzplan.schemas.ScheduleRequest;

/** Reads requests from a file of any format. What cannot be read becomes an entry with errors, never an exception. */
public final class RequestFiles {
    private final @Nullable Format format;
    private final @Nullable Charset encoding;
    private final Consumer<String> notices;

    /** A format or an encoding that is null is detected. Notices name the file, and are no errors. */
    public RequestFiles(@Nullable Format format, @Nullable Charset encoding, Consumer<String> notices) {
        this.notices = notices;
        this.format = format;
        this.encoding = encoding;
    }

    /** The requests of a file that must be readable. Those that are readable are not validated. */
    public static List<ScheduleRequest> read(Path file) throws RejectedException {
        List<Entry> entries = new ArrayList<>();
        new RequestFiles(null, null, notice -> {}).read(file.toString(), entries::add);
        List<ScheduleRequest> requests = new ArrayList<>();
        for (Entry entry : entries) {
            ScheduleRequest request = entry.readable();
            requests.add(request != null ? request : entry.valid());
        }
        return requests;
    }

    /** Hands on at least one entry, each as soon as it is read. */
    public void read(String file, Consumer<Entry> sink) {
        try {
            Sources.open(file, in -> {
                byte[] head = in.readNBytes(JsonLines.PIECE);
                if (head.length < JsonLines.PIECE) {
                    read(file, head, sink);
                } else if ((format == null || format == Format.JSON) && JsonLines.begins(head)) {
                    readLines(file, new JsonLines(head, in), sink);
                } else {
                    read(file, Sources.whole(head, in), sink);
                }
            });
        } catch (BadInputException e) {
            sink.accept(Entry.unreadable(file, file, e));
        }
    }

    public void read(String file, byte[] bytes, Consumer<Entry> sink) {
        if (AvroFile.isContainer(bytes)) {
            AvroFile.read(file, bytes, sink);
            return;
        }
        try {
            String text = TextDecoder.decode(bytes, encoding, about(file));
            if (text.isBlank()) {
                throw new BadInputException(1, "the file is empty");
            }
            Format named = format != null ? format : Format.ofName(file);
            List<Format> formats = named != null ? List.of(named) : Format.ofText(text);
            if (formats.size() == 1) {
                read(formats.get(0), file, text, sink);
            } else {
                sink.accept(theOneThatFits(formats, file, text));
            }
        } catch (BadInputException e) {
            sink.accept(Entry.unreadable(file, file, e));
        }
    }

    private void readLines(String file, JsonLines lines, Consumer<Entry> sink) throws IOException, BadInputException {
        JsonInput input = new JsonInput(file, Dialect.REQUEST, document -> sink.accept(entry(file, document)));
        Set<String> said = new HashSet<>();
        for (byte[] piece = lines.next(); piece.length > 0; piece = lines.next()) {
            try {
                String text = TextDecoder.decode(piece, encoding, notice -> {
                    if (said.add(notice)) {
                        notices.accept(file + ": " + notice);
                    }
                });
                input.feed(text, lines.linesBefore());
            } catch (BadInputException e) {
                throw new BadInputException(
                        lines.linesBefore() + e.line(),
                        e.reason() + ". Nothing from line " + (lines.linesBefore() + 1) + " on was read");
            }
        }
        input.finish();
    }

    private void read(Format format, String file, String text, Consumer<Entry> sink) throws BadInputException {
        switch (format) {
            case JSON -> JsonInput.read(file, text, Dialect.REQUEST, document -> sink.accept(entry(file, document)));
            case CSV -> sink.accept(Entry.of(TaskReader.read(file, text, about(file))));
            case SCH -> sink.accept(Entry.of(ProGenReader.read(file, text)));
            case SM -> sink.accept(Entry.of(PsplibReader.read(file, text)));
            case RCP -> sink.accept(Entry.of(PattersonReader.read(file, text)));
            case JSS -> sink.accept(Entry.of(JobShopReader.read(file, text)));
            case FJS -> sink.accept(Entry.of(FlexibleShopReader.read(file, text)));
            case AVRO -> throw new BadInputException(0, "this is no Avro container file: it does not begin with Obj");
        }
    }

    private Entry theOneThatFits(List<Format> formats, String file, String text) throws BadInputException {
        List<Entry> fitting = new ArrayList<>();
        for (Format candidate : formats) {
            try {
                read(candidate, file, text, fitting::add);
            } catch (BadInputException e) {
                // It has another format, or is broken in a way that only a named format can explain.
            }
        }
        if (fitting.size() != 1) {
            throw new BadInputException(
                    1,
                    (fitting.isEmpty() ? "the content fits no format" : "the content fits several formats")
                            + ": name one with --format (json, avro, csv, sch, sm, rcp, jss or fjs)");
        }
        return fitting.get(0);
    }

    private Consumer<String> about(String file) {
        return notice -> notices.accept(file + ": " + notice);
    }

    private static Entry entry(String file, JsonInput.Document document) {
        ScheduleRequest request = (ScheduleRequest) document.value();
        if (request.getRequestId() == null || request.getRequestId().isEmpty()) {
            request.setRequestId(document.number() == 0 ? file : file + "#" + document.number());
        }
        return new Entry(
                request.getRequestId(),
                document.whole() ? request : null,
                document.problems().errors(),
                file,
                paths -> document.locator().places(file, paths));
    }
}
