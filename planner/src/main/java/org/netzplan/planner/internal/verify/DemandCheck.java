package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;

/** Checks the demands that an event from elsewhere repeats, since reservations are made from them. */
public final class DemandCheck {
    private DemandCheck() {}

    public static List<String> violations(Activities activities, Schedule schedule) {
        List<String> violations = new ArrayList<>();
        for (ScheduledActivity entry : schedule.getActivities()) {
            int i = activities.find(entry.getId());
            if (i >= 0 && !entry.getDemands().isEmpty()) {
                Map<String, Integer> stated = held(entry.getDemands());
                Map<String, Integer> actual = held(activities.get(i).getDemands());
                if (!stated.equals(actual)) {
                    violations.add(quote(entry.getId()) + " has the demands " + quote(stated)
                            + ", but the request gives " + quote(actual));
                }
            }
        }
        return violations;
    }

    private static Map<String, Integer> held(Map<String, Integer> demands) {
        Map<String, Integer> held = new TreeMap<>(demands);
        held.values().removeIf(amount -> amount == 0);
        return held;
    }
}
