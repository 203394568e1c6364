package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netzplan.planner.PlantSamples.asOf;
import static org.netzplan.planner.PlantSamples.finished;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.PlantSamples.pool;
import static org.netzplan.planner.PlantSamples.shown;
import static org.netzplan.planner.PlantSamples.taking;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.infeasibility;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Fallback;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

class WayOutTest {
    @Test
    void twoImpossibleOrdersMoveJustTheirDeadlines() {
        ScheduleEvent event = plan(impossibleOrders());

        assertThat(event.getStatus()).isEqualTo(Status.INFEASIBLE);
        assertThat(messages(event.getInfeasibility().getRemedies()))
                .containsExactly("move the deadline of W2 by 1 d 8 h 40 min");
        assertThat(event.getFallback().getConcessions())
                .extracting(each -> each.getKind() + " " + each.getId() + " " + each.getBy())
                .containsExactly("DEADLINE W2 1960", "DEADLINE W4 3740");
        assertThat(entry(event.getFallback().getSchedule(), "W2/arm/pack").getFinishAt())
                .isEqualTo(shown("3T08:40"));
    }

    @Test
    void aShortfallNamesItsUnit() {
        assertThat(infeasibility(inMarch(by(40, activity("a", 90)))).getMessage())
                .contains("falls short by 50")
                .endsWith("Lengths are in minutes.");
    }

    @Test
    void eachRuleOfAConflictHasItsRemedy() {
        assertThat(remedies(resource("m", 1, null), by(10, activity("a", 10, "m")), by(12, activity("b", 5, "m"))))
                .containsExactly(
                        "move the deadline of a by 5", "move the deadline of b by 3", "raise the capacity of m by 1");
        assertThat(remedies(resource("m", 1, null), at(20, activity("a", 10, "m")), at(22, activity("b", 5, "m"))))
                .containsExactly(
                        "move the pin of a 7 later", "move the pin of b 7 earlier", "raise the capacity of m by 1");
        assertThat(remedies(activity("a", 1), activity("b", 1), lag("a", "b", 5L, 3L)))
                .containsExactly("widen the maximal lag between a and b by 2");
        assertThat(remedies(material("s", 1, new Receipt(50L, 9.0)), by(30, taking(2.5, "s", activity("a", 10)))))
                .containsExactly("move the deadline of a by 30", "add 1.5 to the stock of s");
    }

    @Test
    void aDeadlineIsOfferedEvenWhereOnlyCapacityWouldClearAllConflicts() {
        assertThat(remedies(
                        resource("m", 1, null),
                        by(10, activity("a", 10, "m")),
                        by(10, activity("b", 10, "m")),
                        by(10, activity("c", 10, "m"))))
                .containsExactly(
                        "raise the capacity of m by 2", "move the deadline of a by 10", "move the deadline of b by 10");
    }

    @Test
    void aShortageIsMadeUpForAllOrdersAtOnce() {
        ScheduleRequest request = request(material("s", 4));
        for (int i = 0; i < 40; i++) {
            request.getActivities().add(taking(3, "s", activity("a" + i, 1)));
        }

        assertThat(messages(infeasibility(request).getRemedies())).contains("add 116 to the stock of s");
    }

    @Test
    void poolsThatCannotAllBeStaffedAreNamed() {
        Infeasibility conflict = infeasibility(
                request(resource("x", 1, null), pool("p", "x"), pool("q", "x"), activity("a", 3, "p", "q")));

        assertThat(conflict.getMessage())
                .isEqualTo("\"a\" needs more at once than the members of \"p\" and \"q\" have.");
        assertThat(messages(conflict.getRemedies())).containsExactly("raise the capacity of x by 1", "leave out a");
    }

    @Test
    void onlyWhatCanNeverBeDoneIsLeftOutWithWhatWaitsForIt() {
        assertThat(concessions(request(
                        resource("m", 1, null),
                        activity("before", 2, "m"),
                        activity("after", 1),
                        product("p", operation("cut", 1, 0, "m"), operation("lift", 1, 0, "m", "m")),
                        order("SO-1", "p", 1),
                        lag("before", "SO-1/p/cut", 0L, null),
                        lag("SO-1/p/cut", "after", 0L, null))))
                .containsExactlyInAnyOrder("leave out SO-1", "leave out after");
    }

    @Test
    void scarceMaterialGoesToWhatWeighsMostAndThenToAsManyAsPossible() {
        Activity large = taking(4, "s", activity("a", 1));
        ScheduleRequest request =
                request(material("s", 4), large, taking(2, "s", activity("b", 1)), taking(2, "s", activity("c", 1)));
        assertThat(concessions(request)).containsExactly("leave out a");

        large.setWeight(5L);
        assertThat(concessions(request)).containsExactly("leave out b", "leave out c");
    }

    @Test
    void aMaximalLagIsTheLastResort() {
        ScheduleRequest request = request(
                resource("m", 1, null, new Reservation(5L, 50L, null)),
                by(5, activity("a", 5)),
                activity("b", 6, "m"),
                lag("a", "b", 0L, 0L));
        assertThat(concessions(request)).containsExactly("move the deadline of a by 45");

        assertThat(concessions(asOf(5L, request, finished("a", 0L, 5L))))
                .containsExactly("widen the maximal lag between a and b by 45");
    }

    @Test
    void workWithoutADeadlineIsStillPlannedForItsDueDates() {
        ScheduleRequest request = request(resource("m", 1, null), by(5, activity("rush", 10, "m")));
        for (int i = 0; i < 60; i++) {
            long due = 10 * (61L - i);
            request.getActivities().add(with(activity("a" + i, 10, "m"), each -> each.setDue(due)));
        }
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        request.getOptions().setEffort(0L);

        assertThat(fallback(request).getSchedule().getWeightedTardiness()).isZero();
    }

    @Test
    void aFallbackComesHoweverShortTheTime() throws InvalidRequestException {
        ScheduleRequest request = impossibleOrders();
        request.getOptions().setTimeLimitMs(1L);
        ScheduleEvent event = plan(request);

        assertThat(event.getFallback().getConcessions())
                .extracting(Concession::getId)
                .contains("W2", "W4");
        assertThat(Requests.violations(request, event)).isEmpty();
    }

    @Test
    void withoutATimeLimitItIsTheSameEachTimeAndCanBeCancelledAtAnyPoint() {
        AtomicInteger asked = new AtomicInteger();
        ScheduleEvent event = Pipeline.plan(impossibleOrders(), 2, () -> asked.incrementAndGet() < 0);
        assertThat(plan(impossibleOrders()).getFallback()).isEqualTo(event.getFallback());

        for (int last : List.of(asked.get() / 4, asked.get() / 2, asked.get())) {
            AtomicInteger count = new AtomicInteger();
            assertThatThrownBy(() -> Pipeline.plan(impossibleOrders(), 2, () -> count.incrementAndGet() >= last))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void anEventOfVersionOneGetsNeither() {
        ScheduleEvent event = Pipeline.plan(impossibleOrders(), 1, () -> false);

        assertThat(event.getInfeasibility().getRemedies()).isNull();
        assertThat(event.getFallback()).isNull();
    }

    @Test
    void theVerifierHoldsAFallbackToItsConcessions() throws InvalidRequestException {
        ScheduleEvent event = plan(impossibleOrders());
        List<Concession> concessions = event.getFallback().getConcessions();
        concessions.get(0).setBy(1959L);
        concessions.add(new Concession(ConcessionKind.CAPACITY, "mill", null, 1L, ""));
        concessions.add(new Concession(ConcessionKind.PIN, "W1/arm/saw", null, 1L, ""));

        assertThat(Requests.violations(impossibleOrders(), event))
                .satisfiesExactly(
                        violation -> assertThat(violation).contains("CAPACITY", "may not"),
                        violation -> assertThat(violation).contains("PIN", "names nothing"),
                        violation -> assertThat(violation).contains("W2", "deadline"));
    }

    private static ScheduleRequest impossibleOrders() {
        ScheduleRequest request = inMarch(
                resource("saw", 1, "day"),
                resource("mill", 1, "day"),
                resource("bench", 1, "day"),
                product(
                        "arm",
                        operation("saw", 0, 3, "saw"),
                        operation("mill", 0, 6, "mill"),
                        operation("pack", 0, 1, "bench")),
                arms("W1", 20, "2027-03-05"),
                arms("W2", 100, "2027-03-01"),
                arms("W3", 10, "2027-03-05"),
                arms("W4", 200, "2027-03-02"));
        request.getOptions().setFallback(true);
        return request;
    }

    private static Order arms(String id, long quantity, String deadline) {
        return with(order(id, "arm", quantity), order -> order.setDeadline(deadline));
    }

    private static Activity by(long deadline, Activity activity) {
        return with(activity, given -> given.setDeadline(deadline));
    }

    private static Activity at(long pin, Activity activity) {
        return with(activity, given -> given.setFixedStart(pin));
    }

    private static List<String> remedies(Object... parts) {
        return messages(infeasibility(request(parts)).getRemedies());
    }

    private static Fallback fallback(ScheduleRequest request) {
        request.getOptions().setFallback(true);
        return plan(request).getFallback();
    }

    private static List<String> concessions(ScheduleRequest request) {
        return messages(fallback(request).getConcessions());
    }

    private static List<String> messages(List<Concession> concessions) {
        return concessions.stream().map(Concession::getMessage).toList();
    }
}
