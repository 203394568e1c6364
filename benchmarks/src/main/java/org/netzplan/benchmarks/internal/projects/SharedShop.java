package org.netzplan.benchmarks.internal.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** Many projects that compete for the resources of one shop. */
public final class SharedShop {
    private final Map<String, Integer> capacities = new TreeMap<>();

    /** Gives each resource the largest capacity that any of these projects has for it, so that each still fits. */
    public SharedShop(List<ScheduleRequest> projects) {
        for (ScheduleRequest project : projects) {
            project.getResources().forEach(r -> capacities.merge(r.getId(), r.getCapacity(), Math::max));
        }
    }

    public ScheduleRequest running(List<ScheduleRequest> projects) {
        List<Activity> activities = new ArrayList<>();
        List<Lag> lags = new ArrayList<>();
        for (int i = 0; i < projects.size(); i++) {
            String prefix = "p" + i + "/";
            for (Activity activity : projects.get(i).getActivities()) {
                activities.add(Activity.newBuilder(activity)
                        .setId(prefix + activity.getId())
                        .build());
            }
            for (Lag lag : projects.get(i).getLags()) {
                lags.add(Lag.newBuilder(lag)
                        .setFrom(prefix + lag.getFrom())
                        .setTo(prefix + lag.getTo())
                        .build());
            }
        }
        List<Resource> resources = capacities.entrySet().stream()
                .map(e -> Resource.newBuilder()
                        .setId(e.getKey())
                        .setCapacity(e.getValue())
                        .build())
                .toList();
        return ScheduleRequest.newBuilder()
                .setRequestId("shop-of-" + projects.size())
                .setResources(resources)
                .setActivities(activities)
                .setLags(lags)
                .build();
    }
}
