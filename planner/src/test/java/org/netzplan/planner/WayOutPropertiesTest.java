package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.Concessions.granted;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.sentBack;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Fallback;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Replan;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** Remedies and fallbacks are taken up as a sender would, and the changed request is sent again. */
class WayOutPropertiesTest {
    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void eachRemedyClearsItsConflictAndNoLessWould(
            @ForAll long seed, @ForAll boolean calendars, @ForAll boolean plant) {
        ScheduleRequest request = plant ? TinyRequests.plant(seed, calendars) : TinyRequests.of(seed, calendars);
        Infeasibility conflict = plan(request).getInfeasibility();
        if (conflict == null) {
            return;
        }
        assertThat(conflict.getRemedies()).as("%s%n%s", request, conflict).isNotEmpty();
        for (Concession remedy : conflict.getRemedies()) {
            Infeasibility next =
                    plan(granted(sentBack(request, conflict), List.of(remedy))).getInfeasibility();
            // Its activities may be in another conflict too, which has other rules.
            assertThat(next == null ? null : rules(next))
                    .as("%s%n%s%n%s", request, conflict, remedy)
                    .isNotEqualTo(rules(conflict));
            // Work outside the conflict can be a detour that shortens a changeover.
            boolean detours = request.getResources().stream().anyMatch(each -> each.getChangeovers() != null);
            if (remedy.getBy() instanceof Long && !detours) {
                assertThat(plan(granted(request, List.of(less(remedy)))).getStatus())
                        .as("%s%n%s%n%s", request, conflict, remedy)
                        .isEqualTo(Status.INFEASIBLE);
            }
        }
    }

    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void aFactoryGetsPastItsConflictWithEachRemedy(@ForAll long seed, @ForAll boolean past) {
        ScheduleRequest request = SmallFactories.strained(seed, past);
        Infeasibility conflict = plan(request).getInfeasibility();
        if (conflict == null) {
            return;
        }
        assertThat(conflict.getRemedies()).as("%s%n%s", request, conflict).isNotEmpty();
        for (Concession remedy : conflict.getRemedies()) {
            ScheduleEvent next = plan(granted(request, List.of(remedy)));
            assertThat(next.getStatus()).as("%s%n%s%n%s", request, remedy, next).isNotEqualTo(Status.REJECTED);
            if (next.getInfeasibility() != null) {
                assertThat(next.getInfeasibility().getMessage())
                        .as("%s%n%s%n%s", request, conflict, remedy)
                        .isNotEqualTo(conflict.getMessage());
                assertThat(next.getInfeasibility().getRemedies())
                        .as("%s%n%s%n%s", request, conflict, next)
                        .isNotEmpty();
            }
        }
    }

    @Property(tries = 80, seed = "3", shrinking = ShrinkingMode.OFF)
    void aTinyFallbackNeedsEachOfItsConcessionsInFull(
            @ForAll long seed, @ForAll boolean calendars, @ForAll boolean plant) throws InvalidRequestException {
        ScheduleRequest request = plant ? TinyRequests.plant(seed, calendars) : TinyRequests.of(seed, calendars);
        List<Concession> concessions = checkedConcessions(request);
        for (int i = 0; i < concessions.size(); i++) {
            if (concessions.get(i).getKind() != ConcessionKind.LEFT_OUT) {
                List<Concession> fewer = new ArrayList<>(concessions);
                fewer.set(i, less(concessions.get(i)));
                assertThat(plan(granted(request, fewer)).getStatus())
                        .as("%s%n%s%n%s", request, concessions, concessions.get(i))
                        .isEqualTo(Status.INFEASIBLE);
            }
        }
    }

    @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
    void aFactorysFallbackPassesTheVerifier(@ForAll long seed, @ForAll boolean past) throws InvalidRequestException {
        checkedConcessions(SmallFactories.strained(seed, past));
    }

    /** None if the request has a schedule. */
    private static List<Concession> checkedConcessions(ScheduleRequest request) throws InvalidRequestException {
        request.getOptions().setFallback(true);
        ScheduleEvent event = plan(request);
        request.getOptions().setFallback(false);
        Fallback fallback = event.getFallback();
        assertThat(fallback == null).as("%s%n%s", request, event).isEqualTo(event.getStatus() == Status.SCHEDULED);
        assertThat(Requests.violations(request, event))
                .as("%s%n%s", request, event)
                .isEmpty();
        if (fallback == null) {
            return List.of();
        }
        List<Concession> concessions = fallback.getConcessions();
        ScheduleEvent asSchedule = ScheduleEvent.newBuilder(event)
                .setStatus(Status.SCHEDULED)
                .setSchedule(fallback.getSchedule())
                .build();
        assertThat(Requests.violations(granted(request, concessions), asSchedule))
                .as("%s%n%s", request, event)
                .isEmpty();
        ScheduleRequest next = granted(request, concessions);
        next.setPrevious(Samples.previous(fallback.getSchedule()));
        next.getOptions().setReplan(Replan.REPAIR);
        assertThat(Samples.schedule(next).getMoved())
                .as("%s%n%s", request, event)
                .isZero();
        assertThat(only(ConcessionKind.CAPACITY, concessions)).isEmpty();
        assertThat(only(ConcessionKind.MATERIAL, concessions)).isEmpty();
        if (!only(ConcessionKind.MAX_LAG, concessions).isEmpty()) {
            ScheduleRequest rest = granted(request, only(ConcessionKind.LEFT_OUT, concessions));
            assertThat(plan(Concessions.withoutDates(rest)).getStatus())
                    .as("a maximal lag is the last resort: %s%n%s", request, concessions)
                    .isNotEqualTo(Status.SCHEDULED);
        }
        if (!only(ConcessionKind.LEFT_OUT, concessions).isEmpty()) {
            ScheduleRequest loose = Concessions.withoutDates(request);
            loose.getLags().forEach(lag -> lag.setMax(null));
            loose.getProducts().forEach(product -> product.getRouting().forEach(step -> step.setMaxWait(null)));
            assertThat(plan(loose).getStatus())
                    .as("only what can never be done is left out: %s%n%s", request, concessions)
                    .isNotEqualTo(Status.SCHEDULED);
        }
        return concessions;
    }

    /** The message without the numbers that a remedy changes. */
    private static String rules(Infeasibility conflict) {
        return conflict.getMessage().replaceAll("(?<=[ (])-?[0-9][-+:.TZ0-9]*", "");
    }

    private static List<Concession> only(ConcessionKind kind, List<Concession> concessions) {
        return concessions.stream().filter(each -> each.getKind() == kind).toList();
    }

    private static Concession less(Concession concession) {
        long by = (Long) concession.getBy();
        return Concession.newBuilder(concession).setBy(by - Long.signum(by)).build();
    }
}
