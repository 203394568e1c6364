package org.netzplan.planner.internal.remainder;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Warning;

/** Warns of each rule that a fact has broken, since none of them is refused. */
final class FactWarnings {
    private final Remainder remainder;
    private final Problem whole;
    private final Activities activities;
    private final Progress progress;
    private final Timesheet timesheet;
    private final List<Warning> warnings = new ArrayList<>();

    private FactWarnings(Remainder remainder, Progress progress, Timesheet timesheet) {
        this.remainder = remainder;
        this.whole = remainder.whole();
        this.activities = whole.activities();
        this.progress = progress;
        this.timesheet = timesheet;
    }

    static List<Warning> of(Remainder remainder, Progress progress, Timesheet timesheet) {
        FactWarnings found = new FactWarnings(remainder, progress, timesheet);
        List<Fact> facts = remainder.whole().facts().all();
        if (!facts.isEmpty()) {
            facts.forEach(found::checkRun);
            found.checkDeadlines();
            found.checkLags();
            found.checkLoads();
            facts.forEach(found::checkStart);
        }
        return found.warnings;
    }

    private void checkStart(Fact fact) {
        int i = fact.activity();
        String started = "started at " + show(fact.start());
        if (fact.start() < activities.ownRelease[i]) {
            warn(fact, ".start", started + ", before its release " + show(activities.ownRelease[i]));
        }
        long pin = activities.pin[i];
        if (pin != Clock.NONE
                && pin != fact.start()
                && (!fact.stopped() || pin < whole.site().now())) {
            warn(fact, ".start", started + ", not at its pin " + show(pin));
        }
        if (fact.start() >= whole.calendars().recalledFrom(whole.site().now())
                && timesheet.between(fact.calendar(), fact.start(), fact.start() + 1) == 0) {
            warn(fact, ".start", started + ", outside the working hours of its resources");
        }
    }

    private void checkRun(Fact fact) {
        if (!fact.running()) {
            return;
        }
        long duration = progress.duration(fact, fact.way());
        long worked = progress.worked(fact);
        if (worked >= duration && progress.left(fact, fact.way()) > 0) {
            warn(
                    fact,
                    "",
                    "is overdue: it has run for " + worked + " of its duration " + duration
                            + (fact.remaining() == Fact.NOT_GIVEN
                                    ? ", and is taken to need 1 more: give remaining if it needs longer"
                                    : ""));
        }
        if (progress.ignoresHours(fact)) {
            warn(
                    fact,
                    "",
                    "is taken to run on without a pause, since its resources are not open together for long enough");
        }
    }

    private void checkDeadlines() {
        Map<Integer, Goal.End> ends = new HashMap<>();
        whole.orders().forEach(order -> order.ends().forEach(end -> ends.put(end.activity(), end)));
        for (Fact fact : whole.facts().all()) {
            long deadline = activities.deadline[fact.activity()];
            if (!fact.stopped() && deadline != Clock.NONE) {
                Goal.End end = ends.get(fact.activity());
                long complete = end == null ? progress.finish(fact) : remainder.completion(end, progress.finish(fact));
                if (complete > deadline) {
                    warn(
                            fact,
                            fact.finished() ? ".finish" : "",
                            "is complete at " + show(complete) + ", after its deadline " + show(deadline));
                }
            }
        }
    }

    /** One warning for each pair, however many lots join it. */
    private void checkLags() {
        Lags lags = whole.lags();
        Set<List<Integer>> told = new HashSet<>();
        for (int i = 0; i < lags.count; i++) {
            Fact to = whole.facts().of(lags.to[i]);
            if (to != null && !told.contains(List.of(lags.from[i], lags.to[i]))) {
                String breach = breach(i, whole.facts().of(lags.from[i]), to);
                if (breach != null) {
                    told.add(List.of(lags.from[i], lags.to[i]));
                    warn(
                            to,
                            ".start",
                            "has started, and its lag from " + quote(lags.get(i).getFrom()) + " " + breach);
                }
            }
        }
    }

    private @Nullable String breach(int i, @Nullable Fact from, Fact to) {
        Lags lags = whole.lags();
        Lag lag = lags.get(i);
        if (!lags.holdsFor(i, from == null ? lags.fromWay[i] : from.way(), to.way())) {
            return null;
        }
        long end = progress.resumption(to, Lags.toFinish(lag), lag.getToProgress());
        if (end == Clock.NONE) {
            return null;
        }
        long begin = from == null ? Clock.NONE : progress.time(from, Lags.fromFinish(lag), lag.getFromProgress());
        if (begin == Clock.NONE) {
            return "has no effect, though that is still to be done";
        }
        long length = timesheet.between(lags.calendar[i], begin, end);
        if (lag.getMin() != null && length < lag.getMin()) {
            return "is " + length + ", below its min " + lag.getMin();
        }
        return lag.getMax() != null && length > lag.getMax()
                ? "is " + length + ", above its max " + lag.getMax()
                : null;
    }

    /** A change in the load of a resource, by a fact or by a reservation. */
    private record Change(
            int resource, long time, long amount, @Nullable Fact fact) {}

    private void checkLoads() {
        List<Change> changes = new ArrayList<>();
        for (Fact fact : whole.facts().all()) {
            long finish = fact.stopped() ? fact.start() : progress.finish(fact);
            for (int i = 0; finish > fact.start() && i < fact.held().resources.length; i++) {
                changes.add(new Change(fact.held().resources[i], fact.start(), fact.held().amounts[i], fact));
                changes.add(new Change(fact.held().resources[i], finish, -fact.held().amounts[i], fact));
            }
        }
        for (Resources.Booking booking : whole.resources().bookings) {
            changes.add(new Change(booking.resource(), booking.from(), booking.amount(), null));
            changes.add(new Change(booking.resource(), booking.to(), -booking.amount(), null));
        }
        changes.sort(Comparator.comparingInt(Change::resource)
                .thenComparingLong(Change::time)
                .thenComparingLong(Change::amount));
        // In the order in which they began, and without those that have had their warning.
        Deque<Fact> holders = new ArrayDeque<>();
        BitSet holding = new BitSet();
        long load = 0;
        for (Change change : changes) {
            load += change.amount();
            if (change.fact() != null) {
                holding.set(change.fact().activity(), change.amount() > 0);
                if (change.amount() > 0) {
                    holders.push(change.fact());
                }
            }
            while (!holders.isEmpty() && !holding.get(holders.element().activity())) {
                holders.pop();
            }
            int capacity = whole.resources().capacity[change.resource()];
            if (change.amount() > 0 && load > capacity && !holders.isEmpty()) {
                warn(
                        holders.pop(),
                        "",
                        "overloads " + quote(whole.resources().id(change.resource())) + " at " + show(change.time())
                                + ": " + load + " in use or reserved, with a capacity of " + capacity);
            }
        }
    }

    private void warn(Fact fact, String field, String message) {
        warnings.add(new Warning(fact.path() + field, quote(activities.id(fact.activity())) + " " + message));
    }

    private String show(long time) {
        return whole.clock().show(time);
    }
}
