package org.netzplan.cli.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;
import org.netzplan.schemas.Status;

/** An event as text for a terminal. Whatever a sender wrote is escaped. */
public final class EventTable {
    private static final String ROW = "%-10s  %9s  %9s  %9s  %9s  %s";

    /** The headings of {@link #row}. */
    public static final String HEADINGS =
            String.format(ROW, "status", "makespan", "tardiness", "bound", "ms", "request");

    private EventTable() {}

    /** One line, and below it the reasons if there is no schedule. */
    public static String summary(ScheduleEvent event) {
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
        return text + indented(reasons(event));
    }

    /** The same in fixed columns, for a batch. */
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
                + indented(reasons(event));
    }

    /** The summary with tables of the activities, orders and resources, or of the lags that conflict. */
    public static String details(ScheduleEvent event) {
        String tables = "";
        if (event.getSchedule() != null) {
            tables = activities(event.getSchedule()) + orders(event.getSchedule()) + resources(event.getSchedule());
        } else if (event.getInfeasibility() != null) {
            TextColumns lags = new TextColumns("lag from", "to", "type", "min", "max", "calendar");
            for (Lag lag : event.getInfeasibility().getLags()) {
                lags.add(lag.getFrom(), lag.getTo(), lag.getType(), lag.getMin(), lag.getMax(), lag.getCalendar());
            }
            tables = lags.text();
        }
        return (summary(event) + "\n" + tables).stripTrailing();
    }

    /** Why there is no schedule, as the event has it. */
    public static List<String> reasons(ScheduleEvent event) {
        List<String> reasons = new ArrayList<>();
        if (event.getInfeasibility() != null) {
            reasons.add(event.getInfeasibility().getMessage());
        }
        if (event.getMessage() != null) {
            reasons.add(event.getMessage());
        }
        for (RequestError error : event.getErrors()) {
            reasons.add(error.getMessage() + (error.getPath().isEmpty() ? "" : " (at " + error.getPath() + ")"));
        }
        return reasons;
    }

    static String demands(ScheduledActivity activity) {
        return new TreeMap<>(activity.getDemands())
                .entrySet().stream()
                        .map(need -> need.getKey() + " " + need.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static String activities(Schedule schedule) {
        TextColumns table =
                new TextColumns("activity", "start", "finish", "starts at", "finishes at", "slack", "demands");
        schedule.getActivities().stream()
                .sorted(Comparator.comparingLong(ScheduledActivity::getStart))
                .forEach(a -> table.add(
                        a.getId(),
                        a.getStart(),
                        a.getFinish(),
                        a.getStartAt(),
                        a.getFinishAt(),
                        a.getSlack(),
                        demands(a)));
        return table.text();
    }

    private static String orders(Schedule schedule) {
        TextColumns table = new TextColumns("order", "completion", "due", "lateness", "completed at", "due at");
        for (ScheduledOrder o : schedule.getOrders()) {
            table.add(o.getId(), o.getCompletion(), o.getDue(), o.getLateness(), o.getCompletionAt(), o.getDueAt());
        }
        return table.text();
    }

    private static String resources(Schedule schedule) {
        TextColumns table = new TextColumns("resource", "capacity", "peak", "utilisation");
        for (ResourceUse use : schedule.getResources()) {
            table.add(use.getId(), use.getCapacity(), use.getPeak(), Math.round(100 * use.getUtilisation()) + "%");
        }
        return table.text();
    }

    private static String indented(List<String> lines) {
        return lines.stream().map(line -> "\n  " + SafeText.clean(line)).collect(Collectors.joining());
    }

    private static String milliseconds(ScheduleEvent event) {
        return String.format(Locale.ROOT, "%.1f", event.getSolveMicros() / 1000.0);
    }
}
