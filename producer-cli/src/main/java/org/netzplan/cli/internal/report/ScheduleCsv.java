package org.netzplan.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

/** A table for spreadsheets: a row for each activity, and one for each request that has no schedule. */
public final class ScheduleCsv implements Report {
    private static final List<String> HEADINGS = List.of(
            "request",
            "status",
            "id",
            "order",
            "product",
            "start",
            "finish",
            "startAt",
            "finishAt",
            "earliestStart",
            "latestStart",
            "slack",
            "demands",
            "orderDue",
            "orderLateness",
            "message");
    /** Also after a semicolon, where a spreadsheet that expects semicolons would begin a cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*+[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

    private final CSVPrinter csv;

    public ScheduleCsv(Path file) throws IOException {
        Writer out = Files.newBufferedWriter(file, UTF_8);
        // Without the mark, Excel takes UTF-8 for the local code page.
        out.write('\uFEFF');
        csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(HEADINGS);
    }

    @Override
    public void add(@Nullable ScheduleRequest request, ScheduleEvent event) throws IOException {
        Schedule schedule = event.getSchedule();
        if (schedule == null) {
            @Nullable Object[] cells = new Object[HEADINGS.size()];
            cells[0] = event.getRequestId();
            cells[1] = event.getStatus();
            cells[cells.length - 1] = String.join(" | ", EventTable.reasons(event));
            row(cells);
            return;
        }
        Map<String, ScheduledOrder> orders = new HashMap<>();
        schedule.getOrders().forEach(order -> orders.put(order.getId(), order));
        for (ScheduledActivity a : schedule.getActivities()) {
            ScheduledOrder order = orders.get(a.getOrder());
            row(
                    event.getRequestId(),
                    event.getStatus(),
                    a.getId(),
                    a.getOrder(),
                    a.getProduct(),
                    a.getStart(),
                    a.getFinish(),
                    a.getStartAt(),
                    a.getFinishAt(),
                    a.getEarliestStart(),
                    a.getLatestStart(),
                    a.getSlack(),
                    EventTable.demands(a),
                    order == null ? null : order.getDue(),
                    order == null ? null : order.getLateness(),
                    null);
        }
    }

    @Override
    public void close() throws IOException {
        csv.close(true);
    }

    private void row(@Nullable Object... cells) throws IOException {
        for (Object cell : cells) {
            csv.print(
                    cell instanceof String text
                            ? FORMULA.matcher(SafeText.clean(text)).replaceAll("$1'")
                            : cell);
        }
        csv.println();
    }
}
