package org.netzplan.cli.internal.derive;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** The conflict of an infeasible request as a request of its own. */
public final class ConflictRequest {
    private ConflictRequest() {}

    public static ScheduleRequest of(ScheduleRequest request, Infeasibility conflict) throws InvalidRequestException {
        ScheduleRequest whole = Requests.expand(request);
        Set<String> resources = new HashSet<>(conflict.getResources());
        Set<String> activities = new HashSet<>(conflict.getActivities());
        Set<String> calendars = new HashSet<>();
        ScheduleRequest part = JsonInput.emptyRequest(request.getRequestId() + "-conflict");
        for (Lag lag : conflict.getLags()) {
            part.getLags().add(lag);
            activities.add(lag.getFrom());
            activities.add(lag.getTo());
            calendars.add(lag.getCalendar());
        }
        for (Resource resource : whole.getResources()) {
            if (resources.contains(resource.getId())) {
                part.getResources().add(resource);
                calendars.add(resource.getCalendar());
            }
        }
        for (Activity activity : whole.getActivities()) {
            if (activities.contains(activity.getId())) {
                Map<String, Integer> demands = new LinkedHashMap<>(activity.getDemands());
                demands.keySet().retainAll(resources);
                activity.setDemands(demands);
                activity.setDue(null);
                activity.setWeight(1);
                part.getActivities().add(activity);
            }
        }
        whole.getCalendars().stream().filter(c -> calendars.contains(c.getId())).forEach(part.getCalendars()::add);
        part.setTimeline(whole.getTimeline());
        part.setNow(whole.getNow());
        return part;
    }
}
