package org.netzplan.cli.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netzplan.schemas.ScheduleRequest;

/** Reads bytes as a file of some name. */
final class Read {
    private Read() {}

    static String example(String name) throws IOException {
        return Files.readString(Path.of("..", "examples", name));
    }

    static List<Entry> entries(String name, byte[] bytes) {
        List<Entry> entries = new ArrayList<>();
        new RequestFiles(null, null, notice -> {}).read(name, bytes, entries::add);
        return entries;
    }

    static List<String> notices(String name, String text) {
        List<String> notices = new ArrayList<>();
        new RequestFiles(null, null, notices::add).read(name, text.getBytes(UTF_8), entry -> {});
        return notices;
    }

    static ScheduleRequest request(String name, byte[] bytes) throws RejectedException {
        List<Entry> entries = entries(name, bytes);
        assertThat(entries).hasSize(1);
        return entries.get(0).valid();
    }

    static ScheduleRequest request(String name, String text) throws RejectedException {
        return request(name, text.getBytes(UTF_8));
    }

    static List<String> errors(String name, String text) {
        return errors(name, text.getBytes(UTF_8));
    }

    /** Each as "path|message". */
    static List<String> errors(String name, byte[] bytes) {
        List<String> errors = new ArrayList<>();
        for (Entry entry : entries(name, bytes)) {
            try {
                entry.valid();
            } catch (RejectedException e) {
                e.event().getErrors().forEach(error -> errors.add(error.getPath() + "|" + error.getMessage()));
            }
        }
        return errors;
    }
}
