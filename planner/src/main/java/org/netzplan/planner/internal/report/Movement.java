package org.netzplan.planner.internal.report;

import java.util.Map;
import org.netzplan.planner.internal.request.PreviousPlan;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;

/** Says how far a schedule is from the plan before. Work that has started counts with its real start and machines. */
final class Movement {
    private Movement() {}

    static void addTo(Schedule schedule, Problem whole) {
        if (!whole.previous().isGiven()) {
            return;
        }
        int moved = 0;
        long displacement = 0;
        for (int i = 0; i < whole.activities().count; i++) {
            PreviousPlan.Place before = whole.previous().of(i);
            ScheduledActivity entry = schedule.getActivities().get(i);
            if (before != null) {
                boolean sameMachines = before.machines().isEmpty()
                        ? before.way() == Recipe.find(whole.activities().ways(i), entry.getAlternative())
                        : isOn(entry, before.machines());
                moved += sameMachines && entry.getStart() == before.start() ? 0 : 1;
                displacement += Math.abs(entry.getStart() - before.start());
            }
        }
        schedule.setMoved(moved);
        schedule.setDisplacement(displacement);
    }

    private static boolean isOn(ScheduledActivity entry, Map<String, Integer> machines) {
        int kept = 0;
        for (Map.Entry<String, Integer> demand : entry.getDemands().entrySet()) {
            if (demand.getValue() > 0 && !machines.containsKey(demand.getKey())) {
                return false;
            }
            kept += demand.getValue() > 0 ? 1 : 0;
        }
        return kept == machines.size();
    }
}
