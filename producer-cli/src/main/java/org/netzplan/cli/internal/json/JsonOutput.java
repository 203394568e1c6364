package org.netzplan.cli.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/**
 * Writes the plain JSON form. A request leaves out what equals its default. An event has every field that is set, since
 * its readers may not know the defaults. Characters that could act on a terminal are written as escapes.
 */
public final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonOutput() {}

    public static String line(ScheduleEvent event) {
        return text(event, false);
    }

    public static String line(ScheduleRequest request) {
        return text(request, true);
    }

    /** Lists, maps, texts, numbers and records as one line. */
    public static String value(@Nullable Object value) {
        return text(value, false);
    }

    /** A request with a line for each field and for each element of a list. */
    public static String pretty(ScheduleRequest request) {
        StringJoiner fields = new StringJoiner(",\n", "{\n", "\n}");
        for (Schema.Field field : request.getSchema().getFields()) {
            if (isWritten(request, field, true)) {
                Object value = request.get(field.pos());
                String text = value instanceof List<?> items
                        ? items.stream()
                                .map(item -> text(item, true))
                                .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
                        : text(value, true);
                fields.add("  \"" + field.name() + "\": " + text);
            }
        }
        return fields.toString();
    }

    private static String text(@Nullable Object value, boolean brief) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, value, brief);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return SafeText.clean(text.toString());
    }

    private static void write(JsonGenerator json, @Nullable Object value, boolean brief) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof IndexedRecord parent) {
            json.writeStartObject();
            for (Schema.Field field : parent.getSchema().getFields()) {
                if (isWritten(parent, field, brief)) {
                    json.writeFieldName(field.name());
                    write(json, parent.get(field.pos()), brief);
                }
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, brief);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue(), brief);
            }
            json.writeEndObject();
        } else if (value instanceof Double fraction) {
            json.writeNumber(fraction);
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    private static boolean isWritten(IndexedRecord parent, Schema.Field field, boolean brief) {
        Object value = parent.get(field.pos());
        if (!brief && isAlwaysWritten(parent, field, value)) {
            return true;
        }
        return !field.hasDefaultValue()
                || !Objects.equals(value, Shape.of(parent.getSchema()).fallback(field));
    }

    /** An activity's own way is said with a null. Empty demands and errors are left out. */
    private static boolean isAlwaysWritten(IndexedRecord parent, Schema.Field field, @Nullable Object value) {
        return value == null
                ? parent instanceof ScheduledActivity && field.name().equals("alternative")
                : !(value instanceof Map<?, ?> || (parent instanceof ScheduleEvent && value instanceof List<?>));
    }
}
