package org.netzplan.cli.internal.report;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.ActivityState;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;
import org.netzplan.schemas.ScheduledOrder;

/** The rows of a plan: its activities, changeovers, orders and resources. */
final class PlanTables {
    private final Schedule plan;
    private final TimeWords time;

    PlanTables(Schedule plan) {
        this.plan = plan;
        time = new TimeWords(plan);
    }

    String text() {
        return activities() + changeovers() + orders() + resources();
    }

    static String lags(List<Lag> lags) {
        TextColumns table = new TextColumns("lag from", "to", "type", "min", "max", "calendar");
        for (Lag lag : lags) {
            table.add(
                    withWay(lag.getFrom(), lag.getFromAlternative()),
                    withWay(lag.getTo(), lag.getToAlternative()),
                    lag.getType(),
                    lag.getMin(),
                    lag.getMax(),
                    lag.getCalendar());
        }
        return table.text();
    }

    /** Such as {@code crew 2, oven 1}. */
    static String amounts(@Nullable Map<String, ? extends Number> amounts) {
        StringJoiner list = new StringJoiner(", ");
        new TreeMap<>(asEmpty(amounts))
                .forEach((id, amount) -> list.add(id + " " + amount.toString().replaceFirst("\\.0$", "")));
        return list.toString();
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private String activities() {
        // The slack leaves resources out of account, so it stands only where there is no float.
        boolean floats = plan.getActivities().stream().anyMatch(activity -> activity.getFloat() != null);
        TextColumns table = new TextColumns(
                "activity",
                "start",
                "finish",
                "starts at",
                "finishes at",
                floats ? "float" : "slack",
                "demands",
                "alternative",
                "consumes",
                "state",
                "held by");
        plan.getActivities().stream()
                .sorted(Comparator.comparingLong(ScheduledActivity::getStart))
                .forEach(a -> table.add(
                        a.getId(),
                        a.getStart(),
                        a.getFinish(),
                        time.point(a.getStartAt()),
                        time.point(a.getFinishAt()),
                        floats ? a.getFloat() : Long.valueOf(a.getSlack()),
                        amounts(a.getDemands()),
                        a.getAlternative(),
                        amounts(a.getConsumes()),
                        a.getState() == null || a.getState() == ActivityState.PLANNED
                                ? null
                                : a.getState().name().toLowerCase(Locale.ROOT),
                        Causes.of(a.getHeldBy())));
        return table.text();
    }

    private String changeovers() {
        TextColumns table = new TextColumns("changeover of", "start", "finish", "starts at", "finishes at", "for");
        asEmpty(plan.getChangeovers()).stream()
                .sorted(Comparator.comparingLong(ScheduledChangeover::getStart))
                .forEach(c -> table.add(
                        c.getResource(),
                        c.getStart(),
                        c.getFinish(),
                        time.point(c.getStartAt()),
                        time.point(c.getFinishAt()),
                        c.getActivity()));
        return table.text();
    }

    private String orders() {
        TextColumns table = new TextColumns("order", "completion", "due", "lateness", "completed at", "due at");
        for (ScheduledOrder o : plan.getOrders()) {
            table.add(
                    o.getId(),
                    o.getCompletion(),
                    o.getDue(),
                    o.getLateness(),
                    time.point(o.getCompletionAt()),
                    time.point(o.getDueAt()));
        }
        return table.text();
    }

    private String resources() {
        TextColumns table = new TextColumns("resource", "capacity", "peak", "utilisation");
        for (ResourceUse use : plan.getResources()) {
            table.add(use.getId(), use.getCapacity(), use.getPeak(), percent(use.getUtilisation()));
        }
        return table.text();
    }

    private static String withWay(String activity, @Nullable String way) {
        return way == null ? activity : activity + " (" + (way.isEmpty() ? "its own way" : way) + ")";
    }
}
