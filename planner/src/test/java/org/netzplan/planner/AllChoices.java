package org.netzplan.planner;

import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.Samples.with;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** Tries a request with alternatives and pools as every request that its choices give. */
public final class AllChoices {
    private record Choice(String alternative, Activity activity) {}

    private AllChoices() {}

    /** The least value of the objective among schedules whose starts are below the limit, or {@link BruteForce#NONE}. */
    public static long best(ScheduleRequest request, long limit) {
        List<List<Choice>> combinations = List.of(List.of());
        for (Activity activity : request.getActivities()) {
            List<Choice> choices = choices(activity, request);
            combinations = combinations.stream()
                    .flatMap(
                            earlier -> choices.stream().map(choice -> Stream.concat(earlier.stream(), Stream.of(choice))
                                    .toList()))
                    .toList();
        }
        long best = BruteForce.NONE;
        for (List<Choice> combination : combinations) {
            best = new BruteForce(choosing(combination, request)).best(limit, best);
        }
        return best;
    }

    /** The objective of a schedule, or {@link BruteForce#NONE} if it breaks a rule. */
    public static long valueOf(ScheduleRequest request, Schedule schedule) {
        List<Choice> made = new ArrayList<>();
        for (ScheduledActivity entry : schedule.getActivities()) {
            made.add(choices(request.getActivities().get(made.size()), request).stream()
                    .filter(choice -> choice.alternative().equals(requireNonNullElse(entry.getAlternative(), "")))
                    .filter(choice -> choice.activity().getDemands().equals(aboveZero(entry.getDemands())))
                    .findAny()
                    .orElseThrow());
        }
        return new BruteForce(choosing(made, request))
                .valueOf(schedule.getActivities().stream()
                        .mapToLong(ScheduledActivity::getStart)
                        .toArray());
    }

    private static List<Choice> choices(Activity activity, ScheduleRequest request) {
        List<Alternative> ways = new ArrayList<>(List.of(new Alternative("", null, null, null, null, null)));
        ways.addAll(requireNonNullElse(activity.getAlternatives(), List.of()));
        List<Choice> choices = new ArrayList<>();
        for (Alternative way : ways) {
            for (Map<String, Integer> demands :
                    withMembers(requireNonNullElse(way.getDemands(), activity.getDemands()), request)) {
                Activity chosen = Activity.newBuilder(activity).build();
                chosen.setDuration(requireNonNullElse(way.getDuration(), activity.getDuration()));
                chosen.setConsumes(way.getConsumes() != null ? way.getConsumes() : activity.getConsumes());
                chosen.setDemands(demands);
                choices.add(new Choice(way.getId(), chosen));
            }
        }
        return choices;
    }

    private static List<Map<String, Integer>> withMembers(Map<String, Integer> demands, ScheduleRequest request) {
        List<Map<String, Integer>> all = List.of(aboveZero(demands));
        for (Pool pool : requireNonNullElse(request.getPools(), List.<Pool>of())) {
            if (all.get(0).containsKey(pool.getId())) {
                all = all.stream()
                        .flatMap(open -> pool.getMembers().stream()
                                .map(member -> with(
                                        aboveZero(open),
                                        met -> met.merge(member, met.remove(pool.getId()), Integer::sum))))
                        .toList();
            }
        }
        return all;
    }

    private static Map<String, Integer> aboveZero(Map<String, Integer> demands) {
        return with(new HashMap<>(demands), copy -> copy.values().removeIf(amount -> amount == 0));
    }

    private static ScheduleRequest choosing(List<Choice> choices, ScheduleRequest request) {
        Map<String, String> ways = new HashMap<>();
        choices.forEach(choice -> ways.put(choice.activity().getId(), choice.alternative()));
        ScheduleRequest chosen = ScheduleRequest.newBuilder(request).build();
        chosen.setActivities(choices.stream().map(Choice::activity).toList());
        chosen.setLags(request.getLags().stream()
                .filter(lag -> lag.getFromAlternative() == null
                        || lag.getFromAlternative().equals(ways.get(lag.getFrom())))
                .filter(lag ->
                        lag.getToAlternative() == null || lag.getToAlternative().equals(ways.get(lag.getTo())))
                .toList());
        return chosen;
    }
}
