package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.sentBack;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Scheme;
import org.netzplan.schemas.Status;

/** Every verdict, bound and conflict of every method against a trial of all starts. */
class BruteForceTest {
    private static final List<Rule> RULES =
            List.of(Rule.LST, Rule.WCS, Rule.MST, Rule.MTS, Rule.LPF, Rule.RSM, Rule.GRD, Rule.GRPW);

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void withoutCalendars(@ForAll long seed) {
        check(TinyRequests.of(seed, false), seed, 28);
    }

    @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
    void withCalendars(@ForAll long seed) {
        check(TinyRequests.of(seed, true), seed, 100);
    }

    @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
    void plantsWithoutCalendars(@ForAll long seed) {
        check(TinyRequests.plant(seed, false), seed, 24);
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void plantsWithCalendars(@ForAll long seed) {
        check(TinyRequests.plant(seed, true), seed, 50);
    }

    @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
    void verifierAgreesOnMovedActivities(@ForAll long seed, @ForAll boolean calendars, @ForAll boolean plant)
            throws InvalidRequestException {
        ScheduleRequest request = plant ? TinyRequests.plant(seed, calendars) : TinyRequests.of(seed, calendars);
        request.getOptions().setMethod(Method.DIRECT);
        ScheduleEvent event = plan(request);

        Random random = new Random(seed);
        for (int round = 0; round < 10 && event.getStatus() == Status.SCHEDULED; round++) {
            List<ScheduledActivity> entries = event.getSchedule().getActivities();
            ScheduledActivity moved = entries.get(random.nextInt(entries.size()));
            long start = moved.getStart();
            moved.setStart(start + random.nextInt(-3, 5));
            event.getSchedule().setChangeovers(null);
            // Only the starts are judged here: the figures that follow from them are stale.
            List<String> broken = Requests.violations(request, event).stream()
                    .filter(violation -> !violation.matches(".*(has the |is given as|lower bound).*"))
                    .toList();
            assertThat(broken.isEmpty())
                    .as("%s%n%s%n%s", request, event, broken)
                    .isEqualTo(AllChoices.valueOf(request, event.getSchedule()) != BruteForce.NONE);
            moved.setStart(start);
        }
    }

    static void check(ScheduleRequest request, long seed, long limit) {
        long best = AllChoices.best(request, limit);
        Options options = request.getOptions();
        options.setRule(RULES.get(Math.floorMod(seed, RULES.size())));
        for (Method method : List.of(Method.AUTO, Method.DIRECT, Method.CONTRACTION)) {
            for (Scheme scheme :
                    method == Method.AUTO ? List.of(Scheme.SERIAL) : List.of(Scheme.SERIAL, Scheme.PARALLEL)) {
                options.setMethod(method);
                options.setScheme(scheme);
                options.setCycleScheme(seed % 3 == 0 ? Scheme.PARALLEL : Scheme.SERIAL);
                ScheduleEvent event = plan(request);
                String both = request + "\n" + event;
                switch (event.getStatus()) {
                    case SCHEDULED -> checkSchedule(request, event.getSchedule(), best, both);
                    case INFEASIBLE -> {
                        assertThat(best).as(both).isEqualTo(BruteForce.NONE);
                        if (method != Method.CONTRACTION && scheme == Scheme.SERIAL) {
                            ScheduleRequest part = sentBack(request, event.getInfeasibility());
                            assertThat(AllChoices.best(part, limit)).as(both).isEqualTo(BruteForce.NONE);
                            assertThat(plan(part).getStatus())
                                    .as("sent back: " + both)
                                    .isEqualTo(Status.INFEASIBLE);
                        }
                    }
                    default -> {
                        assertThat(event.getStatus()).as(both).isEqualTo(Status.UNRESOLVED);
                        assertThat(method).as(both).isNotEqualTo(Method.AUTO);
                    }
                }
            }
        }
    }

    private static void checkSchedule(ScheduleRequest request, Schedule schedule, long best, String both) {
        long value = schedule.getObjective() == Objective.MAKESPAN
                ? schedule.getMakespan()
                : schedule.getWeightedTardiness();
        assertThat(AllChoices.valueOf(request, schedule)).as(both).isEqualTo(value);
        assertThat(schedule.getLowerBound()).as(both).isLessThanOrEqualTo(Math.min(best, value));
        assertThat(schedule.getOptimal()).as(both).isEqualTo(schedule.getLowerBound() == value);
        if (request.getOptions().getMethod() == Method.AUTO) {
            assertThat(value).as("not the best: " + both).isLessThanOrEqualTo(best);
        }
        for (ScheduledActivity entry : schedule.getActivities()) {
            assertThat(entry.getStart()).as(both).isBetween(entry.getEarliestStart(), entry.getLatestStart());
        }
    }
}
