package org.netzplan.cli.internal.report;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** A file that takes the events of a batch one by one, and is complete once closed. */
public interface Report extends Closeable {
    /** Takes an event with its request, which is null if it could not be read. */
    void add(@Nullable ScheduleRequest request, ScheduleEvent event) throws IOException;
}
