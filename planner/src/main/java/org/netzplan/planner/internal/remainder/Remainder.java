package org.netzplan.planner.internal.remainder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Facts;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Warning;

/**
 * What is left to plan, as a problem of its own that has no facts. Running work has become bookings, what ran last on
 * a machine its initial family, and a deadline one for the finish. Its activities are in the site's {@link IdOrder}.
 */
public final class Remainder {
    private final Problem whole;
    private final Timesheet timesheet;
    private final Progress progress;
    private final int[] releasedBy;
    private final long[] waitsUntil;
    private final Problem open;

    private Remainder(Problem whole, Cancellation cancellation) {
        this.whole = whole;
        timesheet = new Timesheet(whole, cancellation);
        progress = new Progress(whole, timesheet);
        Activities all = whole.activities();
        int[] chosen = whole.site().order().of(all.count, all::id);
        if (whole.facts().all().isEmpty()
                && whole.site().order() == IdOrder.AS_LISTED
                && whole.orders().isEmpty()) {
            releasedBy = new int[0];
            waitsUntil = new long[0];
            open = whole;
            return;
        }
        if (!whole.facts().all().isEmpty()) {
            chosen =
                    Arrays.stream(chosen).filter(i -> !whole.facts().settles(i)).toArray();
        }
        OpenLags lags = new OpenLags(
                whole, IdOrder.inverse(chosen, all.count), chosen.length, progress, timesheet, cancellation);
        if (lags.needAnchor()) {
            chosen = Arrays.copyOf(chosen, chosen.length + 1);
            chosen[chosen.length - 1] = -1;
        }
        Activities activities = all.part(chosen, this::waysLeft, whole.site().now());
        releasedBy = narrowWindows(activities, lags);
        waitsUntil = lags.release;
        open = new Problem(
                whole.request(),
                siteNow(),
                activities,
                lags.table(),
                goalsLeft(whole.orders(), activities),
                goalsLeft(whole.dueDates(), activities),
                Facts.NONE,
                whole.previous(),
                whole.units(),
                List.of());
    }

    public static Remainder of(Problem whole, Cancellation cancellation) {
        return new Remainder(whole, cancellation);
    }

    public Problem whole() {
        return whole;
    }

    public Problem open() {
        return open;
    }

    /** The lag of the whole problem, from work that has started, that gives an open activity its release; or -1. */
    public int releasedBy(int activity) {
        return activity < releasedBy.length ? releasedBy[activity] : -1;
    }

    /** The earliest start that lags from started work leave an activity of the whole problem, or {@link Long#MIN_VALUE}. */
    public long waitsUntil(int listed) {
        return listed < waitsUntil.length ? waitsUntil[listed] : Long.MIN_VALUE;
    }

    /** Of work that is running or finished. */
    public long finish(Fact fact) {
        return progress.finish(fact);
    }

    /** When an end of a goal that finishes at a time is complete. */
    public long completion(Goal.End end, long finish) {
        return timesheet.after(end.calendar(), finish, end.rest());
    }

    /** When all of a goal of the whole problem that is running or finished is complete, or {@link Long#MIN_VALUE}. */
    public long settledCompletion(Goal goal) {
        long completion = Long.MIN_VALUE;
        if (whole.facts().all().isEmpty()) {
            return completion;
        }
        for (int member : goal.members()) {
            Fact fact = whole.facts().of(member);
            completion = fact == null || fact.stopped() ? completion : Math.max(completion, finish(fact));
        }
        for (Goal.End end : goal.ends()) {
            Fact fact = whole.facts().of(end.activity());
            completion =
                    fact == null || fact.stopped() ? completion : Math.max(completion, completion(end, finish(fact)));
        }
        return completion;
    }

    /** The weighted tardiness that no plan can change. The open problem counts only what comes on top of it. */
    public long sunkTardiness() {
        long tardiness = 0;
        for (Goal goal : whole.dueDates()) {
            tardiness += goal.weight() * (Math.max(goal.due(), settledCompletion(goal)) - goal.due());
        }
        return tardiness;
    }

    /** The last finish of what is running or finished, and at least 0. */
    public long settledMakespan() {
        long last = 0;
        for (Fact fact : whole.facts().all()) {
            last = fact.stopped() ? last : Math.max(last, finish(fact));
        }
        return last;
    }

    /** All that a planner should know of the request, whatever its schedule. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(PlanWarnings.of(this, timesheet));
        warnings.addAll(FactWarnings.of(this, progress, timesheet));
        warnings.addAll(whole.warnings());
        return warnings;
    }

    /** Stopped work has taken its material. */
    private List<Recipe> waysLeft(int activity) {
        List<Recipe> ways = whole.activities().ways(activity);
        Fact fact = whole.facts().of(activity);
        return fact == null
                ? ways
                : IntStream.range(0, ways.size())
                        .mapToObj(way -> new Recipe(
                                ways.get(way).id(),
                                progress.left(fact, way),
                                ways.get(way).needs(),
                                List.of()))
                        .toList();
    }

    /** Returns for each activity the lag that gives its release, or -1. */
    private int[] narrowWindows(Activities activities, OpenLags lags) {
        long now = whole.site().now();
        for (Fact fact : whole.facts().all()) {
            int i = activities.position(fact.activity());
            if (i >= 0 && activities.pin[i] < now) {
                // The pin was for the start that has happened.
                activities.pin[i] = Clock.NONE;
                activities.release[i] = Math.max(now, activities.ownRelease[i]);
            }
        }
        int[] causes = new int[activities.count];
        for (int i = 0; i < activities.count; i++) {
            int listed = activities.listed(i);
            boolean waits = listed >= 0 && lags.release[listed] > activities.release[i];
            activities.release[i] = waits ? lags.release[listed] : activities.release[i];
            causes[i] = waits ? lags.releasedBy[listed] : -1;
        }
        for (Goal order : whole.orders()) {
            for (Goal.End end : order.ends()) {
                int i = activities.position(end.activity());
                if (i >= 0 && activities.deadline[i] != Clock.NONE) {
                    activities.deadline[i] = timesheet.before(end.calendar(), activities.deadline[i], end.rest());
                }
            }
        }
        return causes;
    }

    private Site siteNow() {
        Facts facts = whole.facts();
        if (facts.all().isEmpty()) {
            return whole.site();
        }
        long now = whole.site().now();
        List<Resources.Booking> running = new ArrayList<>();
        for (Fact fact : facts.all()) {
            long finish = fact.running() ? finish(fact) : now;
            Needs held = fact.held();
            for (int i = 0; finish > now && i < held.resources.length; i++) {
                running.add(new Resources.Booking(held.resources[i], now, finish, held.amounts[i], fact.activity()));
            }
        }
        return whole.site().with(whole.resources().asOfNow(running, resource -> {
            Fact last = facts.lastOn(resource);
            return last == null ? null : whole.activities().family(last.activity());
        }));
    }

    /** A goal that is late whatever is planned only gets later once its settled part is complete. */
    private List<Goal> goalsLeft(List<Goal> goals, Activities activities) {
        List<Goal> left = new ArrayList<>();
        for (Goal goal : goals) {
            List<Goal.End> ends = goal.ends().stream()
                    .map(end -> new Goal.End(activities.position(end.activity()), end.rest(), end.calendar()))
                    .filter(end -> end.activity() >= 0)
                    .sorted(Comparator.comparingInt(Goal.End::activity))
                    .toList();
            if (!ends.isEmpty()) {
                List<Integer> members = goal.members().stream()
                        .map(activities::position)
                        .filter(i -> i >= 0)
                        .sorted()
                        .toList();
                long due = Math.max(goal.due(), settledCompletion(goal));
                left.add(new Goal(goal.id(), members, ends, due, goal.weight(), goal.isOrder(), goal.place()));
            }
        }
        if (whole.site().order() == IdOrder.CANONICAL) {
            left.sort(Comparator.comparingInt(goal -> goal.ends().get(0).activity()));
        }
        return left;
    }
}
