package org.netzplan.benchmarks.internal.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** Reads a valid request without orders into a {@link Rulebook}. */
final class Restatement {
    private final ScheduleRequest request;
    private final long now;
    private final Map<String, OpenTime> calendars = new HashMap<>();
    private final Map<String, Station> stations = new LinkedHashMap<>();
    private final Map<String, List<String>> members = new HashMap<>();

    Restatement(ScheduleRequest request) {
        this.request = request;
        now = Math.max(0, Fields.time(request.getNow(), 0));
        request.getCalendars().forEach(c -> calendars.put(c.getId(), OpenTime.of(c, request.getTimeline())));
        for (Resource resource : request.getResources()) {
            stations.put(resource.getId(), new Station(resource, calendar(resource.getCalendar()), now));
        }
        Fields.list(request.getPools()).forEach(pool -> members.put(pool.getId(), pool.getMembers()));
    }

    Rulebook rulebook() {
        Map<String, Integer> index = new HashMap<>();
        request.getActivities().forEach(activity -> index.put(activity.getId(), index.size()));
        return new Rulebook(
                request.getActivities().stream().map(this::task).toList(),
                request.getLags().stream()
                        .map(lag -> new Link(
                                lag,
                                Objects.requireNonNull(index.get(lag.getFrom())),
                                Objects.requireNonNull(index.get(lag.getTo())),
                                calendar(lag.getCalendar())))
                        .toList(),
                List.copyOf(stations.values()),
                Fields.list(request.getMaterials()).stream()
                        .map(RestatedSupply::of)
                        .toList(),
                request.getOptions().getObjective() == Objective.WEIGHTED_TARDINESS,
                RestatedHorizon.of(request));
    }

    private RestatedTask task(Activity activity) {
        List<RestatedMode> modes = new ArrayList<>();
        addModes(modes, activity, new Alternative(null, null, null, null, null, null));
        Fields.list(activity.getAlternatives()).forEach(way -> addModes(modes, activity, way));
        return new RestatedTask(
                activity.getId(),
                modes,
                activity.getFamily() == null ? activity.getProduct() : activity.getFamily(),
                Math.max(
                        Fields.time(activity.getFixedStart(), now), Fields.time(activity.getRelease(), Long.MIN_VALUE)),
                Fields.time(activity.getFixedStart(), OpenTime.NEVER),
                Fields.time(activity.getDeadline(), OpenTime.NEVER),
                Fields.time(activity.getDue(), 0),
                activity.getDue() == null ? 0 : activity.getWeight());
    }

    private void addModes(List<RestatedMode> modes, Activity activity, Alternative way) {
        Map<String, BigDecimal> consumes = new TreeMap<>();
        Fields.map(way.getConsumes() == null ? activity.getConsumes() : way.getConsumes())
                .forEach((material, amount) -> consumes.put(material, BigDecimal.valueOf(amount)));
        for (Map<String, Integer> demands : real(Objects.requireNonNullElse(way.getDemands(), activity.getDemands()))) {
            modes.add(new RestatedMode(
                    way.getId(),
                    Objects.requireNonNullElse(way.getDuration(), activity.getDuration()),
                    activity.getPausable(),
                    demands,
                    consumes,
                    demands.keySet().stream()
                            .map(id -> Objects.requireNonNull(stations.get(id)).hours())
                            .reduce(OpenTime.ALWAYS, OpenTime::and)));
        }
    }

    /** Every choice of a member for each pool. Demands that meet on one resource add up. */
    private List<Map<String, Integer>> real(Map<String, Integer> demands) {
        List<Map<String, Integer>> choices = List.of(Map.of());
        for (Map.Entry<String, Integer> demand : new TreeMap<>(demands).entrySet()) {
            if (demand.getValue() > 0) {
                List<Map<String, Integer>> longer = new ArrayList<>();
                for (Map<String, Integer> choice : choices) {
                    for (String member : members.getOrDefault(demand.getKey(), List.of(demand.getKey()))) {
                        Map<String, Integer> with = new TreeMap<>(choice);
                        with.merge(member, demand.getValue(), Integer::sum);
                        longer.add(with);
                    }
                }
                choices = longer;
            }
        }
        return choices;
    }

    private OpenTime calendar(@Nullable String id) {
        return id == null ? OpenTime.ALWAYS : Objects.requireNonNull(calendars.get(id));
    }
}
