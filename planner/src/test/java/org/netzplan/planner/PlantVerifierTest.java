package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.PlantSamples.alternative;
import static org.netzplan.planner.PlantSamples.asOf;
import static org.netzplan.planner.PlantSamples.finished;
import static org.netzplan.planner.PlantSamples.machine;
import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.PlantSamples.ofFamily;
import static org.netzplan.planner.PlantSamples.pool;
import static org.netzplan.planner.PlantSamples.running;
import static org.netzplan.planner.PlantSamples.taking;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.ActivityState;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** Breaks each rule of machines and facts in turn, in the request or in a schedule that was right. */
class PlantVerifierTest {
    record Breach(String says, BiConsumer<ScheduleRequest, Schedule> commit) {
        @Override
        public String toString() {
            return says;
        }
    }

    /** "run" holds the lathe until 20, which then changes over for "turn" from 25 to 35; "rest" lies from 15 to 16. */
    private static ScheduleRequest plant() {
        Resource lathe = machine("lathe", new Changeover(null, null, 5L));
        Activity turn = taking(2, "bar", ofFamily("brass", activity("turn", 10, "lathes")));
        turn.setAlternatives(List.of(alternative("milled", 99, "mill")));
        Operation rest = with(operation("rest", 1, 0), o -> o.setMinWait(4));
        ScheduleRequest request = request(
                lathe,
                resource("mill", 1, null),
                pool("lathes", "lathe"),
                material("bar", 2),
                activity("run", 20, "lathe"),
                activity("was", 5),
                turn,
                product("p", rest),
                order("o", "p", 1),
                lag("was", "o/p/rest", 8L, 30L));
        return asOf(10L, request, running("run", 0L), finished("was", 1L, 7L));
    }

    private static Resource lathe(ScheduleRequest request) {
        return request.getResources().get(0);
    }

    static Stream<Breach> breaches() {
        return Stream.of(
                new Breach(
                        "has no alternative \"x\"", (r, s) -> entry(s, "turn").setAlternative("x")),
                new Breach(
                        "its duration 99 give 124", (r, s) -> entry(s, "turn").setAlternative("milled")),
                new Breach(
                        "one member for each pool", (r, s) -> entry(s, "turn").setDemands(Map.of("mill", 1))),
                new Breach("has the demands \"{lathes=1}\"", (r, s) -> entry(s, "turn")
                        .setDemands(Map.of("lathes", 1))),
                new Breach("has the demands \"{lathe=1, mill=1}\"", (r, s) -> entry(s, "turn")
                        .setDemands(Map.of("lathe", 1, "mill", 1))),
                new Breach("its duration 10 give 37", (r, s) -> lathe(r).setDowntimes(List.of(new Interval(30L, 32L)))),
                new Breach("takes 6, but there is only 5", (r, s) -> lathe(r).setChangeovers(
                                List.of(new Changeover(null, null, 5L), new Changeover(null, "brass", 6L)))),
                new Breach("takes 5, but there is only 4", (r, s) -> lathe(r).getReservations()
                        .add(new Reservation(21L, 22L, null))),
                new Breach("takes 5, but there is only 3", (r, s) -> lathe(r).setDowntimes(
                                List.of(new Interval(21L, 23L)))),
                new Breach("for \"turn\" is missing", (r, s) -> s.setChangeovers(List.of())),
                new Breach(
                        "lies from 21 to 25",
                        (r, s) -> s.getChangeovers().get(0).setStart(21L)),
                new Breach(
                        "none is needed there",
                        (r, s) -> r.getActivities().get(0).setFamily("brass")),
                new Breach(
                        "falls to -0.5 when \"turn\" starts",
                        (r, s) -> r.setMaterials(List.of(material("bar", 1.5, new Receipt(26L, 9.0))))),
                new Breach("has the state PLANNED, but is RUNNING", (r, s) -> entry(s, "run")
                        .setState(ActivityState.PLANNED)),
                new Breach("its actual gives 1 to 7", (r, s) -> entry(s, "was").setStart(2L)),
                new Breach(
                        "its actual gives 0 to 13",
                        (r, s) -> r.getActuals().get(0).setRemaining(3L)),
                new Breach(
                        "\"lathe\" is overloaded at 25",
                        (r, s) -> r.getActuals().get(0).setRemaining(16L)),
                new Breach("is 8, below its min 9", (r, s) -> r.getLags().get(0).setMin(9L)),
                new Breach("is 8, above its max 7", (r, s) -> r.getLags().get(0).setMax(7L)),
                new Breach(
                        "is complete at 20, after its deadline 19",
                        (r, s) -> r.getOrders().get(0).setDeadline(19L)),
                new Breach(
                        "is given as 16, but is 20",
                        (r, s) -> s.getOrders().get(0).setCompletion(16L)));
    }

    @ParameterizedTest
    @MethodSource("breaches")
    void finds(Breach breach) throws InvalidRequestException {
        ScheduleRequest request = plant();
        ScheduleEvent event = plan(request);
        assertThat(Requests.violations(request, event)).isEmpty();
        breach.commit().accept(request, event.getSchedule());
        assertThat(Requests.violations(request, event))
                .anySatisfy(violation -> assertThat(violation).contains(breach.says()));
    }

    @Test
    void matchesPoolsThatShareMembers() throws InvalidRequestException {
        ScheduleRequest request = request(
                resource("a", 1, null),
                resource("b", 1, null),
                resource("c", 1, null),
                pool("p", "a", "b", "c"),
                pool("q", "a"),
                activity("x", 1, "p", "q"));
        ScheduleEvent event = plan(request);
        assertThat(Requests.violations(request, event)).isEmpty();
        entry(event.getSchedule(), "x").setDemands(Map.of("b", 1, "c", 1));
        assertThat(Requests.violations(request, event))
                .singleElement()
                .asString()
                .contains("one member for each pool");
    }
}
