package org.netzplan.cli.internal.format;

import java.util.ArrayList;
import java.util.Map;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.text.ListLines;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** A request being put together from the lines of a file, remembering where each part stood. */
final class Draft {
    final ScheduleRequest request;
    final Problems problems;

    private final String file;
    private final ListLines lines = new ListLines();

    Draft(String file) {
        this.file = file;
        request = JsonInput.emptyRequest(file);
        problems = new Problems(file);
    }

    void resource(String id, int capacity, int line) {
        request.getResources().add(new Resource(id, capacity, null, new ArrayList<>()));
        lines.add("resources", line);
    }

    Activity activity(String id, long duration, Map<String, Integer> demands, int line) {
        Activity activity = new Activity(id, duration, demands, null, null, null, true, null, 1L, null, null);
        request.getActivities().add(activity);
        lines.add("activities", line);
        return activity;
    }

    Lag lag(String from, String to, LagType type, long min, int line) {
        Lag lag = new Lag(from, to, type, min, null, null, null, null);
        request.getLags().add(lag);
        lines.add("lags", line);
        return lag;
    }

    Entry entry() {
        return Entry.of(request, problems, file, lines);
    }
}
