package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.ActivityState;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;

/** What a schedule says of each activity of the request: where it lies, in which way, and on which resources. */
final class Entries {
    /** Far beyond any schedule, yet safe to add to and subtract from. */
    private static final long CONCEIVABLE = Long.MAX_VALUE / 4;

    /** False once nothing more can be checked of an activity. */
    final boolean[] placed;

    final long[] start;
    final long[] finish;
    final int[] way;
    final int[][] resources;
    final int[][] amounts;

    private final Problem problem;
    private final Activities activities;
    private final List<String> violations;

    Entries(Problem problem, Schedule schedule, List<String> violations, Cancellation cancellation) {
        this.problem = problem;
        this.activities = problem.activities();
        this.violations = violations;
        placed = new boolean[activities.count];
        start = new long[activities.count];
        finish = new long[activities.count];
        way = new int[activities.count];
        resources = new int[activities.count][];
        amounts = new int[activities.count][];
        boolean[] seen = new boolean[activities.count];
        int position = 0;
        for (ScheduledActivity entry : schedule.getActivities()) {
            boolean inPlace =
                    position < activities.count && activities.id(position).equals(entry.getId());
            int i = inPlace ? position : activities.find(entry.getId());
            position++;
            if (i < 0) {
                violations.add(quote(entry.getId()) + " is in the schedule but not in the request");
            } else if (seen[i]) {
                violate(i, "is in the schedule more than once");
            } else {
                seen[i] = true;
                placed[i] = readTimes(i, entry) && readWay(i, entry) && readDemands(i, entry, cancellation);
            }
            cancellation.spend(1);
        }
        for (int i = 0; i < activities.count; i++) {
            if (!seen[i]) {
                violate(i, "is missing from the schedule");
            }
        }
    }

    Recipe recipe(int activity) {
        return activities.ways(activity).get(way[activity]);
    }

    private boolean readTimes(int i, ScheduledActivity entry) {
        start[i] = entry.getStart();
        finish[i] = entry.getFinish();
        Fact fact = problem.facts().of(i);
        ActivityState state = fact == null || fact.stopped()
                ? ActivityState.PLANNED
                : fact.finished() ? ActivityState.FINISHED : ActivityState.RUNNING;
        if (entry.getState() != null && entry.getState() != state) {
            violate(i, "has the state " + entry.getState() + ", but is " + state);
        }
        return (start[i] > -CONCEIVABLE && start[i] < CONCEIVABLE)
                || violate(i, "starts at " + start[i] + ", which is out of range");
    }

    private boolean readWay(int i, ScheduledActivity entry) {
        way[i] = Recipe.find(activities.ways(i), entry.getAlternative());
        Fact fact = problem.facts().of(i);
        if (way[i] < 0) {
            return violate(i, "has no alternative " + quote(entry.getAlternative()));
        }
        return fact == null
                || fact.stopped()
                || fact.way() == way[i]
                || violate(i, "is not in the way that its actual gives");
    }

    /** Demands that leave no choice need not be repeated. */
    private boolean readDemands(int i, ScheduledActivity entry, Cancellation cancellation) {
        Fact fact = problem.facts().of(i);
        Needs needs = fact == null || fact.stopped() ? recipe(i).needs() : fact.held();
        resources[i] = needs.resources;
        amounts[i] = needs.amounts;
        Map<String, Integer> stated = entry.getDemands();
        if (needs.pools.length == 0 && (stated.isEmpty() || stated.equals(needs.demands))) {
            return true;
        }
        Map<Integer, Integer> held = new TreeMap<>();
        stated.forEach((id, amount) -> {
            if (amount != 0) {
                held.put(problem.resources().find(id), amount);
            }
        });
        int[] named = held.keySet().stream().mapToInt(Integer::intValue).toArray();
        int[] taken = held.values().stream().mapToInt(Integer::intValue).toArray();
        if (held.containsKey(-1) || !new DemandMatch(needs, problem.pools(), named, taken, cancellation).holds()) {
            violate(
                    i,
                    "has the demands " + quote(new TreeMap<>(stated)) + ", but the request gives "
                            + quote(new TreeMap<>(needs.demands))
                            + (needs.pools.length > 0 ? ", with one member for each pool" : ""));
            return needs.pools.length == 0;
        }
        resources[i] = named;
        amounts[i] = taken;
        return true;
    }

    /** Returns false, for a check to pass on. */
    boolean violate(int activity, String how) {
        violations.add(quote(activities.id(activity)) + " " + how);
        return false;
    }
}
