package org.netzplan.benchmarks.internal.crosscheck;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.benchmarks.internal.rules.Routings;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.ScheduleRequest;

/** A conflict as a request of its own. */
final class ConflictProject {
    private ConflictProject() {}

    static ScheduleRequest of(ScheduleRequest whole, Infeasibility conflict) {
        List<String> resources = conflict.getResources();
        List<String> materials = Fields.list(conflict.getMaterials());
        ScheduleRequest part =
                Routings.expanded(ScheduleRequest.newBuilder(whole).build());
        part.setLags(conflict.getLags());
        part.getActivities().removeIf(activity -> !conflict.getActivities().contains(activity.getId()));
        for (Activity activity : part.getActivities()) {
            activity.setDemands(only(resources, activity.getDemands()));
            activity.setConsumes(only(materials, Fields.map(activity.getConsumes())));
            for (Alternative way : Fields.list(activity.getAlternatives())) {
                way.setDemands(way.getDemands() == null ? null : only(resources, way.getDemands()));
                way.setConsumes(way.getConsumes() == null ? null : only(materials, way.getConsumes()));
            }
        }
        return part;
    }

    private static <V> Map<String, V> only(List<String> ids, Map<String, V> amounts) {
        Map<String, V> kept = new TreeMap<>(amounts);
        kept.keySet().retainAll(ids);
        return kept;
    }
}
