package org.netzplan.cli.internal.report;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netzplan.cli.internal.derive.Plans;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Delay;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduledChangeover;
import org.netzplan.schemas.ScheduledOrder;

/** One event as a planner wants it: the verdict, the warnings, the late orders and the bottlenecks. */
public final class Briefing {
    /** A plan of more activities is listed only on request. */
    private static final int FEW_ACTIVITIES = 40;

    private static final int MOST_LINES = 10;
    private static final int MOST_BOTTLENECKS = 3;
    private static final int WIDTH = 98;
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|[^ ])++");

    private final StringBuilder text = new StringBuilder();
    private final boolean whole;

    private Briefing(boolean whole) {
        this.whole = whole;
    }

    /** Long lists are cut short, and the tables follow only a small plan. */
    public static String of(ScheduleEvent event) {
        return new Briefing(false).tell(event, !leavesOutTables(event));
    }

    /** Without the tables, however small the plan. */
    public static String withoutTables(ScheduleEvent event) {
        return new Briefing(false).tell(event, false);
    }

    /** With every line and every table. */
    public static String whole(ScheduleEvent event) {
        return new Briefing(true).tell(event, true);
    }

    public static boolean leavesOutTables(ScheduleEvent event) {
        Schedule plan = Plans.of(event);
        return plan != null && plan.getActivities().size() > FEW_ACTIVITIES;
    }

    /** Whether it is late or infeasible, and written in version 1, which cannot say why or what would help. */
    public static boolean lacksReasons(ScheduleEvent event) {
        Schedule plan = event.getSchedule();
        return plan == null
                ? event.getInfeasibility() != null && event.getInfeasibility().getRemedies() == null
                : late(plan).stream().anyMatch(order -> order.getDelays() == null);
    }

    private String tell(ScheduleEvent event, boolean withTables) {
        text.append(EventTable.verdict(event)).append('\n');
        if (event.getSchedule() != null) {
            overview(event.getSchedule());
        }
        for (Note note : Note.allOf(event)) {
            boolean reasons = note.kind() == Note.Kind.REASONS;
            text.append('\n').append(note.heading()).append(":\n");
            boolean prose = reasons && event.getErrors().isEmpty();
            (whole || reasons ? note.lines() : EventTable.first(MOST_LINES, note.lines()))
                    .forEach(prose ? this::wrapped : this::line);
            if (whole && reasons && event.getInfeasibility() != null) {
                text.append(PlanTables.lags(event.getInfeasibility().getLags()));
            }
        }
        Schedule plan = Plans.of(event);
        if (plan != null) {
            if (event.getSchedule() == null) {
                text.append("\nThe fallback:\n");
                overview(plan);
            }
            lateOrders(plan);
            bottlenecks(plan);
            text.append(withTables ? new PlanTables(plan).text() : "");
        }
        return text.toString().stripTrailing();
    }

    private void overview(Schedule plan) {
        int activities = plan.getActivities().size();
        line(count(activities, "activity ends ", "activities end ")
                + TimeWords.when(plan.getMakespan(), plan.getFinishAt()) + ".");
        long dated = plan.getOrders().stream()
                .filter(order -> order.getLateness() != null)
                .count();
        if (dated > 0) {
            int late = late(plan).size();
            line(
                    late == 0
                            ? "No order is late."
                            : String.format(Locale.ROOT, "%,d of ", late)
                                    + count(dated, "order", "orders")
                                    + (late == 1 ? " is late." : " are late."));
        }
        if (plan.getMoved() != null) {
            line(movement(plan, plan.getMoved()));
        }
    }

    private static String movement(Schedule plan, int moved) {
        if (moved == 0) {
            return "Nothing has moved since the plan before.";
        }
        long far = Objects.requireNonNullElse(plan.getDisplacement(), 0L);
        String each = new TimeWords(plan).length(Math.max(1, Math.round((double) far / moved)));
        return count(moved, "activity has", "activities have") + " moved since the plan before, "
                + (far == 0 ? "but not in time" : "by " + each + (moved == 1 ? "" : " on average")) + ".";
    }

    private void lateOrders(Schedule plan) {
        TimeWords time = new TimeWords(plan);
        List<ScheduledOrder> late = late(plan);
        int shown = whole ? late.size() : Math.min(late.size(), MOST_LINES);
        TextColumns table = new TextColumns("late order", "late by", "complete", "main cause");
        for (ScheduledOrder order : late.subList(0, shown)) {
            Delay cause = Causes.main(order);
            table.add(
                    order.getId(),
                    time.length(order.getLateness()),
                    time.point(order.getCompletion(), order.getCompletionAt()),
                    cause == null
                            ? null
                            : Causes.of(cause.getKind(), cause.getId()) + " (" + time.length(cause.getAmount()) + ")");
        }
        text.append(table.text());
        if (shown < late.size()) {
            line("and " + (late.size() - shown) + " more");
        }
    }

    /** The resources that late orders wait for longest, and then the busiest. */
    private void bottlenecks(Schedule plan) {
        Map<String, Long> waits = new HashMap<>();
        plan.getOrders().stream()
                .flatMap(order -> asEmpty(order.getDelays()).stream())
                .filter(delay -> delay.getKind() == CauseKind.RESOURCE || delay.getKind() == CauseKind.CHANGEOVER)
                .forEach(delay -> waits.merge(delay.getId(), delay.getAmount(), Long::sum));
        Map<String, Long> changeovers = asEmpty(plan.getChangeovers()).stream()
                .collect(Collectors.groupingBy(ScheduledChangeover::getResource, Collectors.counting()));
        TimeWords time = new TimeWords(plan);
        TextColumns table = new TextColumns("bottleneck", "utilisation", "changeovers", "late orders wait");
        plan.getResources().stream()
                .filter(use -> use.getPeak() > 0 || waits.containsKey(use.getId()))
                .sorted(Comparator.comparingLong((ResourceUse use) -> waits.getOrDefault(use.getId(), 0L))
                        .thenComparingDouble(ResourceUse::getUtilisation)
                        .reversed())
                .limit(MOST_BOTTLENECKS)
                .forEach(use -> table.add(
                        use.getId(),
                        PlanTables.percent(use.getUtilisation()),
                        changeovers.get(use.getId()),
                        waits.containsKey(use.getId()) ? time.length(waits.get(use.getId())) : null));
        text.append(table.text());
    }

    private static List<ScheduledOrder> late(Schedule plan) {
        return plan.getOrders().stream()
                .filter(order -> order.getLateness() != null && order.getLateness() > 0)
                .sorted(Comparator.comparingLong(ScheduledOrder::getLateness).reversed())
                .toList();
    }

    private static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    /** Breaks between words, but never within an id in quotes. */
    private void wrapped(String sentence) {
        StringBuilder line = new StringBuilder();
        for (Matcher word = WORD.matcher(sentence); word.find(); ) {
            if (!line.isEmpty() && line.length() + word.group().length() >= WIDTH) {
                line(line.toString());
                line = new StringBuilder(" ");
            }
            line.append(line.isEmpty() ? "" : " ").append(word.group());
        }
        line(line.toString());
    }

    private void line(String line) {
        text.append("  ").append(SafeText.clean(line)).append('\n');
    }
}
