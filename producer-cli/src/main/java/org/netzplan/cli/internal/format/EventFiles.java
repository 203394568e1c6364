package org.netzplan.cli.internal.format;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.json.Dialect;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.cli.internal.text.TextDecoder;
import org.netzplan.schemas.ScheduleEvent;

/** Reads events as {@code --json} prints them. */
public final class EventFiles {
    private EventFiles() {}

    /** The events of a file, or an exception with all its errors. */
    public static List<ScheduleEvent> read(String file, @Nullable Charset encoding) throws RejectedException {
        List<ScheduleEvent> events = new ArrayList<>();
        Problems problems = new Problems(file);
        try {
            Sources.open(file, in -> {
                String text = TextDecoder.decode(Sources.whole(new byte[0], in), encoding, notice -> {});
                JsonInput.read(file, text, Dialect.EVENT, document -> {
                    problems.errors().addAll(document.problems().errors());
                    events.add((ScheduleEvent) document.value());
                });
            });
        } catch (BadInputException e) {
            problems.add("", e);
        }
        if (!problems.errors().isEmpty()) {
            throw new RejectedException(file, problems.errors());
        }
        return events;
    }
}
