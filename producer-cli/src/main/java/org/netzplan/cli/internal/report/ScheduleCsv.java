package org.netzplan.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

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
import org.netzplan.cli.internal.derive.Plans;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.Delay;
import org.netzplan.schemas.Hold;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;
import org.netzplan.schemas.ScheduledOrder;

/** A table for spreadsheets: a row for each activity, and one for each request that has no schedule. */
public final class ScheduleCsv implements Report {
    /** Scripts count columns, so a new one goes to the end. */
    private static final List<String> HEADINGS =
            List.of(("request status id order product start finish startAt finishAt"
                            + " earliestStart latestStart slack demands orderDue orderLateness message"
                            + " alternative family consumes changeovers state float heldBy heldById behind orderCause"
                            + " concessions remedies warnings")
                    .split(" "));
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
        // What concerns the whole request stands in its first row.
        Map<String, @Nullable Object> row = new HashMap<>();
        row.put("warnings", String.join(" | ", Note.warnings(event)));
        if (event.getSchedule() == null) {
            row.put("message", String.join(" | ", Note.reasons(event)));
            row.put("remedies", String.join(" | ", Note.remedies(event)));
            row.put("concessions", String.join(" | ", Note.concessions(event)));
            print(event.getRequestId(), event.getStatus().name(), row);
        }
        Schedule plan = Plans.of(event);
        if (plan == null) {
            return;
        }
        Map<String, ScheduledOrder> orders = new HashMap<>();
        plan.getOrders().forEach(order -> orders.put(order.getId(), order));
        Map<String, String> changeovers = new HashMap<>();
        for (ScheduledChangeover c : asEmpty(plan.getChangeovers())) {
            changeovers.merge(
                    c.getActivity(),
                    c.getResource() + " " + c.getStart() + " to " + c.getFinish(),
                    (a, b) -> a + ", " + b);
        }
        for (ScheduledActivity activity : plan.getActivities()) {
            fill(row, activity, orders.get(activity.getOrder()));
            row.put("changeovers", changeovers.get(activity.getId()));
            print(
                    event.getRequestId(),
                    event.getSchedule() == null ? "FALLBACK" : event.getStatus().name(),
                    row);
        }
    }

    private static void fill(
            Map<String, @Nullable Object> row, ScheduledActivity activity, @Nullable ScheduledOrder order) {
        // A column that is named as a field of the activity holds that field, unless it is set below.
        activity.getSchema().getFields().forEach(field -> row.put(field.name(), activity.get(field.pos())));
        row.put("demands", PlanTables.amounts(activity.getDemands()));
        row.put("consumes", PlanTables.amounts(activity.getConsumes()));
        Hold hold = activity.getHeldBy();
        if (hold != null) {
            row.put("heldBy", hold.getKind());
            row.put("heldById", hold.getId());
            row.put("behind", hold.getBehind());
        }
        if (order != null) {
            Delay cause = Causes.main(order);
            row.put("orderDue", order.getDue());
            row.put("orderLateness", order.getLateness());
            row.put("orderCause", cause == null ? null : Causes.of(cause.getKind(), cause.getId()));
        }
    }

    @Override
    public void close() throws IOException {
        csv.close(true);
    }

    /** Prints the row and empties it. */
    private void print(String requestId, String status, Map<String, @Nullable Object> row) throws IOException {
        row.put("request", requestId);
        row.put("status", status);
        for (String heading : HEADINGS) {
            Object cell = row.get(heading);
            csv.print(
                    cell instanceof String text
                            ? FORMULA.matcher(SafeText.clean(text)).replaceAll("$1'")
                            : cell);
        }
        csv.println();
        row.clear();
    }
}
