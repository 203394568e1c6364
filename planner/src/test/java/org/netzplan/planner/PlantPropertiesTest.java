package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.PlantSamples.warnings;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.avro.generic.IndexedRecord;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Status;

/** What holds for every factory, whatever its past and however its request is written. */
class PlantPropertiesTest {
    @Property(tries = 150, seed = "8", shrinking = ShrinkingMode.OFF)
    void noPastMakesARequestInfeasible(@ForAll long seed) throws InvalidRequestException {
        ScheduleRequest request = SmallFactories.withDisorderlyPast(seed);
        ScheduleEvent event = plan(request);
        assertThat(event.getStatus()).as("%s%n%s", request, event).isEqualTo(Status.SCHEDULED);
        assertThat(Requests.violations(request, event)).isEmpty();
    }

    @Property(tries = 60, seed = "9", shrinking = ShrinkingMode.OFF)
    void aPlanThatWasKeptBreaksNoRuleAndStaysValid(@ForAll long seed) throws InvalidRequestException {
        ScheduleRequest request = SmallFactories.of(seed);
        // A changeover that is under way begins again.
        request.getResources().forEach(resource -> resource.setChangeovers(null));
        ScheduleEvent event = plan(request);
        long now = new Random(seed).nextLong(event.getSchedule().getMakespan());
        request.setNow(now);
        request.setActuals(new ArrayList<>());
        for (ScheduledActivity entry : event.getSchedule().getActivities()) {
            entry.setState(null);
            if (entry.getStart() < now) {
                Long finish = entry.getFinish() <= now ? entry.getFinish() : null;
                request.getActuals()
                        .add(new Actual(
                                entry.getId(),
                                entry.getStart(),
                                finish,
                                null,
                                null,
                                false,
                                entry.getAlternative(),
                                entry.getDemands()));
            }
        }
        if (warnings(request).stream().noneMatch(warning -> warning.contains("assumed done"))) {
            assertThat(Requests.violations(request, event))
                    .as("%s%n%s", request, event)
                    .isEmpty();
        }
        assertThat(warnings(request))
                .as("%s%n%s", request, event)
                .noneMatch(warning -> warning.matches("actuals.*(overl|below|above|outside|overdue).*"));
    }

    @Property(tries = 60, seed = "10", shrinking = ShrinkingMode.OFF)
    void theOrderOfListsDoesNotChangeTheAnswer(@ForAll long seed, @ForAll boolean past) {
        ScheduleRequest request = past ? SmallFactories.withDisorderlyPast(seed) : SmallFactories.of(seed);
        request.getOptions().setEffort(1L);
        ScheduleRequest shuffled = ScheduleRequest.newBuilder(request).build();
        shuffle(shuffled, new Random(seed));
        assertThat(shuffled).isNotEqualTo(request);
        Schedule one = schedule(request);
        Schedule other = schedule(shuffled);
        assertThat(other.getActivities()).as("%s", request).containsExactlyInAnyOrderElementsOf(one.getActivities());
        assertThat(other.getOrders()).containsExactlyInAnyOrderElementsOf(one.getOrders());
        assertThat(other.getChangeovers()).isEqualTo(one.getChangeovers());
        assertThat(other.getLowerBound()).isEqualTo(one.getLowerBound());
    }

    @Property(tries = 8, seed = "13", shrinking = ShrinkingMode.OFF)
    void norDoesItChangeTheWayOut(@ForAll long seed, @ForAll boolean past) {
        ScheduleRequest request = SmallFactories.strained(seed, past);
        request.getOptions().setFallback(true);
        ScheduleRequest shuffled = ScheduleRequest.newBuilder(request).build();
        shuffle(shuffled, new Random(seed));
        ScheduleEvent one = plan(request);
        ScheduleEvent other = plan(shuffled);
        assertThat(other.getInfeasibility()).as("%s", request).isEqualTo(one.getInfeasibility());
        if (one.getFallback() != null) {
            assertThat(other.getFallback().getConcessions())
                    .as("%s", request)
                    .isEqualTo(one.getFallback().getConcessions());
            assertThat(other.getFallback().getSchedule().getActivities())
                    .containsExactlyInAnyOrderElementsOf(
                            one.getFallback().getSchedule().getActivities());
        }
    }

    @Property(tries = 100, seed = "11", shrinking = ShrinkingMode.OFF)
    void norDoesItForAPlainNetwork(@ForAll long seed) {
        ScheduleRequest request = TinyRequests.of(seed, false);
        ScheduleRequest shuffled = ScheduleRequest.newBuilder(request).build();
        shuffle(shuffled, new Random(seed));
        ScheduleEvent one = plan(request);
        ScheduleEvent other = plan(shuffled);
        assertThat(other.getInfeasibility()).isEqualTo(one.getInfeasibility());
        if (one.getSchedule() != null) {
            assertThat(other.getSchedule().getActivities())
                    .containsExactlyInAnyOrderElementsOf(one.getSchedule().getActivities());
        }
    }

    @Property(tries = 60, seed = "12", shrinking = ShrinkingMode.OFF)
    void theExpandedRequestTakesTheSameSchedule(@ForAll long seed) throws InvalidRequestException {
        ScheduleRequest request = SmallFactories.of(seed);
        // Without due dates no order needs a milestone.
        request.getOrders().forEach(order -> order.setDue(null));
        ScheduleEvent event = plan(request);
        event.getSchedule().setOrders(List.of());
        assertThat(Requests.violations(Requests.expand(request), event))
                .as("%s", request)
                .isEmpty();
    }

    /** Every list and map but a routing, whose order has a meaning. */
    private static void shuffle(IndexedRecord message, Random random) {
        for (int field = 0; field < message.getSchema().getFields().size(); field++) {
            if (message.get(field) instanceof List<?> list) {
                List<?> elements = new ArrayList<>(list);
                if (!message.getSchema().getFields().get(field).name().equals("routing")) {
                    Collections.shuffle(elements, random);
                }
                elements.stream()
                        .filter(IndexedRecord.class::isInstance)
                        .forEach(element -> shuffle((IndexedRecord) element, random));
                message.put(field, elements);
            } else if (message.get(field) instanceof Map<?, ?> map) {
                List<?> keys = with(new ArrayList<>(map.keySet()), all -> Collections.shuffle(all, random));
                message.put(
                        field,
                        with(
                                new LinkedHashMap<Object, Object>(),
                                copy -> keys.forEach(key -> copy.put(key, map.get(key)))));
            }
        }
    }
}
