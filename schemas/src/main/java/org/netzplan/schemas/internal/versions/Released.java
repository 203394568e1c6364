package org.netzplan.schemas.internal.versions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.avro.Schema;

/**
 * The .avsc files of every version. A version only ever appends: nullable fields to a record, and symbols to an enum.
 * So a field has the same position, and a symbol the same index, in all versions that have it.
 */
public final class Released {
    public static final int LATEST = 2;

    private static final Map<String, NavigableMap<Integer, Schema>> BY_NAME = load();

    private Released() {}

    /** A message, or a record within one, in each version that has it. */
    public static NavigableMap<Integer, Schema> versionsOf(Schema record) {
        return Collections.unmodifiableNavigableMap(Objects.requireNonNull(BY_NAME.get(record.getFullName())));
    }

    /** The version that added a field to its record, or 1 if the record has always had it. */
    public static int since(Schema.Field field) {
        return field.getObjectProp("since") instanceof Integer version ? version : 1;
    }

    private static Map<String, NavigableMap<Integer, Schema>> load() {
        Map<String, NavigableMap<Integer, Schema>> byName = new HashMap<>();
        for (int version = 1; version <= LATEST; version++) {
            for (String message : List.of("ScheduleRequest", "ScheduleEvent")) {
                Schema.Parser parser = new Schema.Parser();
                try (InputStream in = Released.class.getResourceAsStream(
                        "/org/netzplan/schemas/internal/released/" + message + "-" + version + ".avsc")) {
                    parser.parse(in);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                for (Schema named : parser.getTypes().values()) {
                    byName.computeIfAbsent(named.getFullName(), name -> new TreeMap<>())
                            .put(version, named);
                }
            }
        }
        return byName;
    }
}
