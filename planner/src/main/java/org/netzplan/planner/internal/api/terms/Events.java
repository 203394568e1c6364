package org.netzplan.planner.internal.api.terms;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.netzplan.schemas.Counts;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;

/** Makes events whose texts are safe to show and bounded in size. */
public final class Events {
    public static final String VERSION = readVersion();

    private Events() {}

    /** An event with nothing to carry yet. */
    public static ScheduleEvent of(String requestId, Status status) {
        ScheduleEvent event = new ScheduleEvent();
        event.setRequestId(requestId);
        event.setStatus(status);
        event.setMethod(Method.UNKNOWN);
        event.setEngineVersion(VERSION);
        event.setErrors(new ArrayList<>());
        event.setCounts(new Counts());
        return event;
    }

    public static ScheduleEvent rejected(String requestId, List<RequestError> errors) {
        ScheduleEvent event = of(SafeText.shorten(requestId, Limits.TEXT_LENGTH), Status.REJECTED);
        event.setErrors(bounded(errors, errors.size()));
        return event;
    }

    public static ScheduleEvent rejected(String requestId, String path, String message) {
        return rejected(requestId, List.of(new RequestError(path, message)));
    }

    public static ScheduleEvent unresolved(String requestId, String message) {
        ScheduleEvent event = of(SafeText.shorten(requestId, Limits.TEXT_LENGTH), Status.UNRESOLVED);
        event.setMessage(text(message));
        return event;
    }

    /** A path or a message as an event may carry it. */
    public static String text(String text) {
        return SafeText.shorten(SafeText.clean(SafeText.shorten(text, Limits.TEXT_LENGTH)), Limits.TEXT_LENGTH);
    }

    public static RequestError error(String path, String message) {
        return new RequestError(text(path), text(message));
    }

    /** The first of {@code total} errors, and if they are too many a last one that counts the rest. */
    public static List<RequestError> bounded(List<RequestError> errors, int total) {
        int kept = total <= Limits.ERRORS ? total : Limits.ERRORS - 1;
        List<RequestError> bounded = new ArrayList<>();
        for (RequestError error : errors.subList(0, kept)) {
            bounded.add(error(error.getPath(), error.getMessage()));
        }
        if (kept < total) {
            bounded.add(error("", (total - kept) + " more errors are not listed"));
        }
        return bounded;
    }

    private static String readVersion() {
        try (InputStream in = Objects.requireNonNull(Events.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
