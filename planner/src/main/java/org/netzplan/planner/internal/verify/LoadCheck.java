package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;

/**
 * Sweeps over all starts and finishes in time order, with the load of each resource. Work that is running
 * may overload one, but then nothing that is planned may join it. */
final class LoadCheck {
    /** Finding who holds a resource takes a pass over all activities, so it is only done for the first overloads. */
    private static final int OVERLOADS_WITH_NAMES = 200;

    private static final int NAMES = 6;

    private final Problem problem;
    private final Activities activities;
    private final Resources resources;
    private final Placement placement;
    private final List<String> violations;
    private final long[] held;
    /** The part of that which is planned. */
    private final long[] planned;

    private final long[] reserved;
    private final long[] peaks;
    /** The resources that were overloaded by something that begins at the present time. */
    private final BitSet overloaded = new BitSet();

    private int overloads;

    private LoadCheck(Problem problem, Placement placement, List<String> violations) {
        this.problem = problem;
        this.activities = problem.activities();
        this.resources = problem.resources();
        this.placement = placement;
        this.violations = violations;
        held = new long[resources.count];
        planned = new long[resources.count];
        reserved = new long[resources.count];
        peaks = new long[resources.count];
    }

    /** Returns the most that activities hold of each resource at once. */
    static long[] run(Problem problem, Placement placement, List<String> violations, Cancellation cancellation) {
        LoadCheck check = new LoadCheck(problem, placement, violations);
        check.sweep(cancellation);
        return check.peaks;
    }

    /** Holders are the activities and then the bookings. Change h ends holder h, and change holders + h begins it. */
    private void sweep(Cancellation cancellation) {
        int holders = activities.count + resources.bookings.size();
        long[] times = new long[2 * holders];
        for (int i = 0; i < activities.count; i++) {
            if (placement.holds(i)) {
                times[i] = placement.finish[i];
                times[holders + i] = placement.begin[i];
            }
        }
        for (int i = activities.count; i < holders; i++) {
            times[i] = resources.bookings.get(i - activities.count).to();
            times[holders + i] = resources.bookings.get(i - activities.count).from();
        }
        long now = 0;
        for (int change : Chronology.of(times, cancellation)) {
            if (times[change] != now) {
                report(now);
                now = times[change];
            }
            int holder = change < holders ? change : change - holders;
            if (times[holder] != times[holders + holder]) {
                cancellation.spend(apply(holder, change < holders ? -1 : 1));
            }
        }
    }

    private int apply(int holder, long sign) {
        if (holder >= activities.count) {
            Resources.Booking booking = resources.bookings.get(holder - activities.count);
            reserved[booking.resource()] += sign * booking.amount();
            if (sign > 0) {
                inspect(booking.resource());
            }
            return 1;
        }
        int[] taken = placement.entries.resources[holder];
        int[] amounts = placement.entries.amounts[holder];
        boolean running = problem.facts().settles(holder);
        for (int entry = 0; entry < taken.length; entry++) {
            long change = sign * amounts[entry];
            held[taken[entry]] += change;
            planned[taken[entry]] += running ? 0 : change;
            if (sign > 0) {
                inspect(taken[entry]);
            }
        }
        return taken.length;
    }

    private void inspect(int resource) {
        peaks[resource] = Math.max(peaks[resource], held[resource]);
        if (held[resource] + reserved[resource] > resources.capacity[resource] && planned[resource] > 0) {
            overloaded.set(resource);
        }
    }

    private void report(long time) {
        while (!overloaded.isEmpty()) {
            int resource = overloaded.nextSetBit(0);
            overloaded.clear(resource);
            violations.add("resource " + quote(resources.id(resource)) + " is overloaded at "
                    + problem.clock().show(time)
                    + ": " + held[resource] + " in use"
                    + (overloads++ < OVERLOADS_WITH_NAMES ? " by " + holders(resource, time) : "")
                    + (reserved[resource] > 0 ? " and " + reserved[resource] + " in reservations" : "")
                    + ", with a capacity of " + resources.capacity[resource]);
        }
    }

    private String holders(int resource, long time) {
        StringJoiner names = new StringJoiner(", ");
        int count = 0;
        for (int i = 0; i < activities.count; i++) {
            boolean running = placement.holds(i) && placement.begin[i] <= time && time < placement.finish[i];
            if (running && Arrays.binarySearch(placement.entries.resources[i], resource) >= 0 && ++count <= NAMES) {
                names.add(quote(activities.id(i)));
            }
        }
        return count > NAMES ? names + " and " + (count - NAMES) + " more" : names.toString();
    }
}
