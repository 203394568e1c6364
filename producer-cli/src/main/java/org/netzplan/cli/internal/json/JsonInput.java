package org.netzplan.cli.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Locator;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.cli.internal.text.TextDecoder;
import org.netzplan.schemas.ScheduleRequest;

/** Reads a file of JSON documents: one, an array of them, or one after another as in JSON lines. */
public final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            // NaN is then refused with its path, among the other errors.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    /** A line that begins a document, not a part of one. */
    private static final Pattern DOCUMENT =
            Pattern.compile("(?imd)^\\{[^\\n]*?\"(request_?id|activities|orders|resources|products)\"");

    /**
     * One document of a file.
     *
     * @param whole whether every field of the value is filled, if only with a stand-in
     * @param number counted from 1, or 0 if the file holds no other
     */
    public record Document(IndexedRecord value, boolean whole, int number, Problems problems, Locator locator) {}

    private final String file;

    private final Dialect dialect;
    private final Consumer<Document> sink;
    private String text = "";
    private int count;
    /** Kept back until it is known whether the file holds more. */
    private @Nullable Document first;

    /** For a file that comes in pieces: {@link #feed} each, then {@link #finish}. */
    public JsonInput(String file, Dialect dialect, Consumer<Document> sink) {
        this.file = file;
        this.dialect = dialect;
        this.sink = sink;
    }

    public static void read(String file, String text, Dialect dialect, Consumer<Document> sink)
            throws BadInputException {
        JsonInput input = new JsonInput(file, dialect, sink);
        input.feed(text, 0);
        input.finish();
    }

    /** Reads a piece of whole documents that follows some lines of the file. */
    public void feed(String piece, int linesBefore) {
        text = piece;
        int offset = startBelowTitle(text);
        int line = linesBefore + TextDecoder.lineOf(text, offset);
        while (offset < text.length()) {
            int next = readFrom(offset, line);
            line += (int)
                    text.substring(offset, next).chars().filter(c -> c == '\n').count();
            offset = next;
        }
    }

    public void finish() throws BadInputException {
        if (count == 0) {
            throw new BadInputException(1, "the file holds no JSON object");
        } else if (first != null) {
            sink.accept(new Document(first.value(), first.whole(), 0, first.problems(), first.locator()));
        }
    }

    /** A request with this id and nothing else. */
    public static ScheduleRequest emptyRequest(String id) {
        ScheduleRequest request = (ScheduleRequest) requireNonNull(Shape.standIn(ScheduleRequest.getClassSchema()));
        request.setRequestId(id);
        return request;
    }

    /** The position of the first line that opens an object or an array, if only plain words stand above it; or 0. */
    public static int startBelowTitle(String text) {
        for (int at = 0; at < text.length(); at = TextDecoder.endOfLine(text, at) + 1) {
            String line = Names.trim(text.substring(at, Math.min(at + 500, TextDecoder.endOfLine(text, at))));
            if (line.startsWith("{") || line.startsWith("[")) {
                return at;
            } else if (line.contains("\"") || line.contains("{") || line.contains("/*")) {
                break;
            }
        }
        return 0;
    }

    static JsonParser parser(String text, int offset) throws IOException {
        StringReader reader = new StringReader(text);
        if (reader.skip(offset) != offset) {
            throw new IllegalArgumentException("the offset " + offset + " lies past the text");
        }
        return FACTORY.createParser(reader);
    }

    /** Reads to the end or to a syntax error, and returns the position at which to go on. */
    private int readFrom(int offset, int firstLine) {
        try (JsonParser parser = parser(text, offset)) {
            boolean inArray = false;
            while (true) {
                Problems problems = new Problems(file);
                RecordReader reader = new RecordReader(parser, dialect, problems, firstLine - 1);
                IndexedRecord value = Shape.of(dialect.schema()).create();
                int start = -1;
                int line = 0;
                try {
                    JsonToken token = parser.nextToken();
                    if (token == null) {
                        return text.length();
                    } else if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                        inArray = !inArray;
                        continue;
                    }
                    start = offset + (int) parser.currentTokenLocation().getCharOffset();
                    line = reader.line();
                    if (token == JsonToken.START_OBJECT) {
                        emit(reader.fill(value), true, problems, new JsonLocator(text, start, line));
                    } else {
                        problems.add("", line, "found " + reader.shown() + ": give an object in { }");
                        parser.skipChildren();
                        emit(value, false, problems, Locator.NOWHERE);
                    }
                } catch (JsonProcessingException e) {
                    JsonLocation place = parser.currentLocation();
                    int stop = Math.min(text.length(), offset + (int) place.getCharOffset());
                    int next = inArray ? text.length() : nextDocument(start < 0 ? stop - 1 : start, offset);
                    // A line that is cut short is only noticed on the next.
                    boolean overran = start >= 0 && next < text.length() && stop >= next;
                    problems.add(
                            reader.path(),
                            overran ? line : firstLine - 1 + place.getLineNr(),
                            overran || e instanceof JsonEOFException || stop == text.length()
                                    ? "the JSON is truncated or a bracket is not closed: " + reason(e)
                                    : "this is not valid JSON at column " + place.getColumnNr() + ": " + reason(e));
                    emit(value, false, problems, Locator.NOWHERE);
                    return next;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int nextDocument(int after, int offset) {
        Matcher line = DOCUMENT.matcher(text);
        return line.find(Math.min(text.length(), Math.max(after, offset) + 1)) ? line.start() : text.length();
    }

    /** The parser's words, without its advice to programmers. */
    private static String reason(JsonProcessingException e) {
        return String.valueOf(e.getOriginalMessage())
                .replaceAll("(?s)\\s*(\\((for \\w+ starting|start marker) at|: enable `|, from `).*", "");
    }

    private void emit(IndexedRecord value, boolean whole, Problems problems, Locator locator) {
        Document document = new Document(value, whole, ++count, problems, locator);
        Document held = first;
        first = count == 1 ? document : null;
        if (held != null) {
            sink.accept(held);
        }
        if (count > 1) {
            sink.accept(document);
        }
    }
}
