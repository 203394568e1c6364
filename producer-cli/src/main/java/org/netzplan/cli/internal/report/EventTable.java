package org.netzplan.cli.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;

/** An event in a line or a row, for a terminal. Whatever a sender wrote is escaped. */
public final class EventTable {
    private static final int MOST_LINES = 3;
    private static final String ROW = "%-10s  %9s  %9s  %9s  %9s  %s";

    /** The headings of {@link #row}. */
    public static final String HEADINGS =
            String.format(ROW, "status", "makespan", "tardiness", "bound", "ms", "request");

    private EventTable() {}

    /** One line, and below it what the event says in words. */
    public static String summary(ScheduleEvent event) {
        return verdict(event) + notes(event);
    }

    static String verdict(ScheduleEvent event) {
        StringBuilder text = new StringBuilder(SafeText.clean(event.getRequestId()) + ": " + event.getStatus());
        Schedule schedule = event.getSchedule();
        if (schedule != null) {
            String bound = schedule.getOptimal() ? " (optimal)" : " (lower bound " + schedule.getLowerBound() + ")";
            boolean byMakespan = schedule.getObjective() != Objective.WEIGHTED_TARDINESS;
            text.append(", makespan ").append(schedule.getMakespan()).append(byMakespan ? bound : "");
            if (schedule.getWeightedTardiness() != null) {
                text.append(", weighted tardiness ").append(schedule.getWeightedTardiness());
                text.append(byMakespan ? "" : bound);
            }
        }
        if (event.getStatus() != Status.REJECTED) {
            text.append(", ")
                    .append(event.getMethod())
                    .append(" in ")
                    .append(milliseconds(event))
                    .append(" ms");
        }
        return text.toString();
    }

    /** The summary in fixed columns, for a batch. */
    public static String row(ScheduleEvent event) {
        Schedule schedule = event.getSchedule();
        return String.format(
                        ROW,
                        event.getStatus(),
                        schedule == null ? "-" : schedule.getMakespan(),
                        schedule == null ? "-" : Objects.toString(schedule.getWeightedTardiness(), "-"),
                        schedule == null ? "-" : schedule.getOptimal() ? "optimal" : schedule.getLowerBound(),
                        milliseconds(event),
                        SafeText.clean(event.getRequestId()))
                + notes(event);
    }

    /** The first lines, and how many follow. */
    static List<String> first(int most, List<String> lines) {
        return lines.size() <= most + 1
                ? lines
                : Stream.concat(lines.stream().limit(most), Stream.of("and " + (lines.size() - most) + " more"))
                        .toList();
    }

    private static String notes(ScheduleEvent event) {
        StringBuilder text = new StringBuilder();
        for (Note note : Note.allOf(event)) {
            String label =
                    switch (note.kind()) {
                        case WARNINGS -> "warning: ";
                        case REASONS -> "";
                        case REMEDIES -> "remedy: ";
                        case CONCESSIONS -> "fallback: ";
                    };
            for (String line : label.isEmpty() ? note.lines() : first(MOST_LINES, note.lines())) {
                text.append("\n  ").append(label).append(SafeText.clean(line));
            }
        }
        return text.toString();
    }

    private static String milliseconds(ScheduleEvent event) {
        return String.format(Locale.ROOT, "%.1f", event.getSolveMicros() / 1000.0);
    }
}
