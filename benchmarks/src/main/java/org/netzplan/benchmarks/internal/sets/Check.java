package org.netzplan.benchmarks.internal.sets;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;

/** Collects events and gives them to the sets' own checker afterwards, so that it takes no time from a solve. */
public final class Check {
    /** The checker holds all its events in memory. */
    private static final int BATCH = 2_000;

    private static final Pattern SUMMARY = Pattern.compile("(\\d+) (?:wrong answers|faults) in (\\d+) events");

    private final List<String> checker;
    private final List<String> events = new ArrayList<>();

    Check(List<String> checker) {
        this.checker = checker;
    }

    /** Keeps the fields that the checker reads. */
    public void add(ScheduleEvent event) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("requestId", event.getRequestId())
                .put("status", event.getStatus().name())
                .put("solveMicros", event.getSolveMicros());
        Schedule schedule = event.getSchedule();
        if (schedule != null) {
            ArrayNode activities = json.putObject("schedule")
                    .put("makespan", schedule.getMakespan())
                    .put("objective", schedule.getObjective().name())
                    .put("weightedTardiness", schedule.getWeightedTardiness())
                    .put("lowerBound", schedule.getLowerBound())
                    .put("optimal", schedule.getOptimal())
                    .putArray("activities");
            schedule.getActivities().forEach(a -> activities
                    .addObject()
                    .put("id", a.getId())
                    .put("start", a.getStart())
                    .put("finish", a.getFinish())
                    .put("alternative", a.getAlternative()));
        }
        events.add(json.toString());
    }

    /** Takes an event as the commands print it. */
    public void add(String json) {
        events.add(json);
    }

    /** Prints the verdict and each wrong answer, and returns how many there are. */
    public int report() throws IOException {
        if (events.isEmpty()) {
            return 0;
        }
        int wrong = 0;
        for (int from = 0; from < events.size(); from += BATCH) {
            wrong += wrongAmong(events.subList(from, Math.min(events.size(), from + BATCH)));
        }
        Table table = new Table("Independent check", "Events", "Wrong answers", "Target: 0");
        table.row(events.size(), wrong, Figures.verdict(wrong == 0));
        table.print();
        return wrong;
    }

    private int wrongAmong(List<String> batch) throws IOException {
        Path input = Files.createTempFile("netzplan-events", ".jsonl");
        try {
            Files.write(input, batch);
            String output = Programs.output(new ProcessBuilder(checker).redirectInput(input.toFile()));
            Matcher summary = SUMMARY.matcher(output);
            if (!summary.find() || Integer.parseInt(summary.group(2)) != batch.size()) {
                throw new IOException(
                        String.join(" ", checker) + " did not judge all " + batch.size() + " events:\n" + output);
            }
            output.lines().filter(line -> line.contains(": ")).forEach(line -> System.out.println("- " + line));
            return Integer.parseInt(summary.group(1));
        } finally {
            Files.delete(input);
        }
    }
}
