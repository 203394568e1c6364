package org.netzplan.engine.internal.reason;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Cause.Kind;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.plant.ChangeoverClock;

/**
 * The activities of an order that lead to its completion, each the one that let the next begin last, and what their
 * time went to. An activity waits from the first start that the chain and its calendar leave it until it does start.
 */
final class CriticalChain {
    /** @param via the lag from the link before, or null for the first */
    private record Link(int activity, @Nullable Lag via) {}

    private final Layout layout;
    private final Holds holds;
    private final IntPredicate own;
    private final long now;

    /** From the last to the first. */
    private final List<Link> links = new ArrayList<>();

    private final Map<Cause, Long> amounts = new LinkedHashMap<>();

    private CriticalChain(Layout layout, Holds holds, IntPredicate own, int last) {
        this.layout = layout;
        this.holds = holds;
        this.own = own;
        now = layout.plant.project.now();
        Set<Integer> met = new HashSet<>();
        for (int activity = last; met.add(activity); ) {
            Lag via = decisiveLag(activity, met);
            links.add(new Link(activity, via));
            activity = via == null ? activity : via.from();
        }
    }

    static Map<Cause, Long> delays(Layout layout, Holds holds, DueDate date, IntPredicate own) {
        DueDate.End last = null;
        long completion = -NEVER;
        for (DueDate.End end : date.ends()) {
            if (end.completion(layout.finishes[end.activity()]) > completion) {
                completion = end.completion(layout.finishes[end.activity()]);
                last = end;
            }
        }
        if (last == null) {
            return Map.of();
        }
        CriticalChain chain = new CriticalChain(layout, holds, own, last.activity());
        chain.links.forEach(chain::addWait);
        if (last.completion(chain.finishWithoutWaiting()) > date.time()) {
            chain.addOwnTime(date, completion);
        }
        return chain.amounts;
    }

    /** The lag from earlier work of the order that lets the activity start last, unless its release does. */
    private @Nullable Lag decisiveLag(int activity, Set<Integer> met) {
        Lag decisive = null;
        long latest = release(activity) - 1;
        for (Lag lag : layout.plant.lagsInto[activity]) {
            int tail = lag.from();
            if (own.test(tail)
                    && layout.starts[tail] <= layout.starts[activity]
                    && layout.binds(lag)
                    && layout.earliestHead(lag) > latest
                    && !met.contains(tail)) {
                decisive = lag;
                latest = layout.earliestHead(lag);
            }
        }
        return decisive;
    }

    /** Waiting for a pin is a wait like any other, so it does not count as a release. */
    private long release(int activity) {
        long release = layout.plant.activities[activity].release();
        return layout.isPinned(activity) ? Math.min(now, release) : release;
    }

    private long ready(Link link) {
        return link.via() == null ? release(link.activity()) : layout.earliestHead(link.via());
    }

    /** Work of other orders comes first, then materials, and the rest goes to what held the activity in the end. */
    private void addWait(Link link) {
        int activity = link.activity();
        long start = layout.starts[activity];
        long time = layout.modes[activity].pace.nextStart(ready(link));
        for (Lag lag : layout.plant.lagsInto[activity]) {
            if (!own.test(lag.from()) && layout.binds(lag)) {
                time = waitFor(Cause.of(Kind.LAG, lag.from()), activity, time, layout.earliestHead(lag));
            }
        }
        for (Way.Consumption taken : layout.modes[activity].consumes) {
            long receipt = layout.leftovers.receiptNeeded(taken, time, start);
            time = waitFor(Cause.of(Kind.MATERIAL, taken.material()), activity, time, receipt);
        }
        Cause cause = holds.causes[activity];
        Cause root = holds.causes[holds.roots[activity]];
        if (own.test(holds.roots[activity]) && root.subject() != Cause.NONE && root.kind() != Kind.RELEASE) {
            // A maximal lag only passes on what holds another operation of the order.
            cause = root;
        }
        long changing = cause.kind() == Kind.CHANGEOVER ? Math.min(start - time, changeover(activity, cause)) : 0;
        add(Cause.of(Kind.CHANGEOVER, cause.subject()), changing);
        add(Cause.of(changing > 0 ? Kind.RESOURCE : cause.kind(), cause.subject()), start - time - changing);
    }

    /** Returns when the activity could start once the cause has ended. */
    private long waitFor(Cause cause, int activity, long from, long end) {
        long until = end <= from ? from : layout.modes[activity].pace.nextStart(end);
        add(cause, until - from);
        return until;
    }

    /** The working time of the changeover that holds the root of the activity. */
    private long changeover(int activity, Cause cause) {
        ChangeoverClock clock = layout.plant.clocks[cause.subject()];
        if (clock == null || cause.behind() == Cause.NONE) {
            return NEVER;
        }
        return clock.changeovers.between(
                layout.plant.activities[cause.behind()].family(),
                layout.plant.activities[holds.roots[activity]].family());
    }

    private long finishWithoutWaiting() {
        long start = 0;
        for (int i = links.size() - 1; i >= 0; i--) {
            int activity = links.get(i).activity();
            Lag via = links.get(i).via();
            Pace pace = layout.modes[activity].pace;
            long byLag = via == null ? -NEVER : pace.earliestAfter(via, layout.modes[via.from()].pace, start);
            start = pace.nextStart(Math.max(release(activity), byLag));
        }
        return layout.modes[links.get(0).activity()].pace.finish(start);
    }

    /** Goes back from the completion, so that time in which two links overlap counts once. */
    private void addOwnTime(DueDate date, long completion) {
        long time = completion;
        for (Link link : links) {
            int activity = link.activity();
            long start = layout.starts[activity];
            long end = Math.max(start, Math.min(time, layout.finishes[activity]));
            add(Cause.of(Kind.LAG, activity), time - end);
            addWork(activity, start, end);
            time = ready(link);
            long open = layout.modes[activity].pace.nextStart(time);
            if (open > time) {
                add(Cause.of(Kind.CALENDAR, layout.leastOpenResource(activity, time, open)), open - time);
            }
        }
        add(Cause.of(Kind.RELEASE, links.get(links.size() - 1).activity()), time - now);
        add(Cause.of(Kind.NOW), Math.min(now, completion) - date.time());
    }

    private void addWork(int activity, long from, long to) {
        WorkCalendar hours = layout.modes[activity].pace.calendar();
        long work = hours == null ? to - from : hours.workBefore(to) - hours.workBefore(from);
        add(Cause.of(Kind.WORK, activity), work);
        if (hours != null && work < to - from) {
            add(Cause.of(Kind.CALENDAR, layout.leastOpenResource(activity, from, to)), to - from - work);
        }
    }

    private void add(Cause cause, long amount) {
        if (amount > 0) {
            amounts.merge(cause, amount, Long::sum);
        }
    }
}
