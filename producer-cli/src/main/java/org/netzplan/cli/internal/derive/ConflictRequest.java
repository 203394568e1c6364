package org.netzplan.cli.internal.derive;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.ScheduleRequest;

/** The conflict of an infeasible request as a request of its own. */
public final class ConflictRequest {
    private final ScheduleRequest whole;
    private final ScheduleRequest part;
    private final Set<String> activities;
    /** Resources and pools. */
    private final Set<String> demanded;

    private final Set<String> materials;
    private final Set<String> calendars = new HashSet<>();

    private ConflictRequest(ScheduleRequest request, Infeasibility conflict) throws InvalidRequestException {
        whole = Requests.expand(request);
        part = JsonInput.emptyRequest(request.getRequestId() + "-conflict");
        activities = new HashSet<>(conflict.getActivities());
        demanded = new HashSet<>(conflict.getResources());
        materials = new HashSet<>(asEmpty(conflict.getMaterials()));
        for (Lag lag : conflict.getLags()) {
            part.getLags().add(lag);
            activities.add(lag.getFrom());
            activities.add(lag.getTo());
            calendars.add(lag.getCalendar());
        }
    }

    public static ScheduleRequest of(ScheduleRequest request, Infeasibility conflict) throws InvalidRequestException {
        return new ConflictRequest(request, conflict).cutOut();
    }

    private ScheduleRequest cutOut() {
        part.setActivities(kept(whole.getActivities(), activity -> activities.contains(activity.getId())));
        part.setActuals(keptIfAny(whole.getActuals(), actual -> activities.contains(actual.getActivity())));
        addResourcesOfOpenFacts();
        addPools();
        part.getActivities().forEach(this::narrow);
        part.setResources(kept(whole.getResources(), resource -> demanded.contains(resource.getId())));
        part.getResources().forEach(resource -> calendars.add(resource.getCalendar()));
        part.setCalendars(kept(whole.getCalendars(), calendar -> calendars.contains(calendar.getId())));
        part.setMaterials(keptIfAny(whole.getMaterials(), material -> materials.contains(material.getId())));
        asEmpty(part.getActuals()).forEach(actual -> actual.setDemands(only(demanded, actual.getDemands())));
        part.setTimeline(whole.getTimeline());
        part.setNow(whole.getNow());
        return part;
    }

    /** What is left of started work, and when it ends, depends on the breaks of all that it holds. */
    private void addResourcesOfOpenFacts() {
        Set<String> open = new HashSet<>();
        for (Actual actual : asEmpty(part.getActuals())) {
            if (actual.getFinish() == null) {
                open.add(actual.getActivity());
                demanded.addAll(asEmpty(actual.getDemands()).keySet());
            }
        }
        kept(part.getActivities(), activity -> open.contains(activity.getId()))
                .forEach(activity -> demanded.addAll(namedBy(activity)));
    }

    /** The resources and pools of all its ways. */
    private static Set<String> namedBy(Activity activity) {
        Set<String> named = new HashSet<>(activity.getDemands().keySet());
        asEmpty(activity.getAlternatives())
                .forEach(way -> named.addAll(asEmpty(way.getDemands()).keySet()));
        return named;
    }

    /** A pool comes with all its members: with fewer, the part could be infeasible for a reason of its own. */
    private void addPools() {
        Set<String> named = new HashSet<>();
        part.getActivities().forEach(activity -> named.addAll(namedBy(activity)));
        part.setPools(keptIfAny(
                whole.getPools(),
                pool -> named.contains(pool.getId())
                        && (demanded.contains(pool.getId())
                                || pool.getMembers().stream().anyMatch(demanded::contains))));
        for (Pool pool : asEmpty(part.getPools())) {
            demanded.add(pool.getId());
            demanded.addAll(pool.getMembers());
        }
    }

    /** Every alternative stays, since the proof holds over all of them. */
    private void narrow(Activity activity) {
        activity.setDemands(only(demanded, activity.getDemands()));
        activity.setConsumes(materials.isEmpty() ? null : only(materials, activity.getConsumes()));
        activity.setDue(null);
        activity.setWeight(1);
        if (activity.getAlternatives() != null) {
            // The expanded request may share its alternatives with the caller's.
            activity.setAlternatives(activity.getAlternatives().stream()
                    .map(way -> Alternative.newBuilder(way)
                            .setDemands(only(demanded, way.getDemands()))
                            .setConsumes(materials.isEmpty() ? null : only(materials, way.getConsumes()))
                            .build())
                    .toList());
        }
    }

    private static <T> List<T> kept(List<T> items, Predicate<T> belongs) {
        return items.stream().filter(belongs).toList();
    }

    private static <T> @Nullable List<T> keptIfAny(@Nullable List<T> items, Predicate<T> belongs) {
        List<T> kept = kept(asEmpty(items), belongs);
        return kept.isEmpty() ? null : kept;
    }

    private static <V> @Nullable Map<String, V> only(Set<String> ids, @Nullable Map<String, V> amounts) {
        if (amounts == null) {
            return null;
        }
        Map<String, V> kept = new LinkedHashMap<>(amounts);
        kept.keySet().retainAll(ids);
        return kept;
    }
}
