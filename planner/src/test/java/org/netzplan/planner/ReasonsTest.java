package org.netzplan.planner;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.PlantSamples.asOf;
import static org.netzplan.planner.PlantSamples.finished;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.machine;
import static org.netzplan.planner.PlantSamples.march;
import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.PlantSamples.ofFamily;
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
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Delay;
import org.netzplan.schemas.Fallback;
import org.netzplan.schemas.Hold;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

class ReasonsTest {
    @Test
    void aLateOrderIsBehindAnotherOnTheMill() {
        Schedule schedule = schedule(whyLate());

        ScheduledActivity small = entry(schedule, "small/arm/mill");
        assertThat(small.getHeldBy()).isEqualTo(new Hold(CauseKind.RESOURCE, "mill", "big/arm/mill"));
        assertThat(small.getFloat()).isZero();
        assertThat(schedule.getOrders().get(1).getLateness()).isEqualTo(1320);
        assertThat(schedule.getOrders().get(1).getDelays())
                .containsExactly(new Delay(CauseKind.RESOURCE, "mill", 420L));
        assertThat(schedule.getOrders().get(0).getDelays()).isNull();
        assertThat(held(schedule, "big/arm/mill")).isEqualTo(new Hold(CauseKind.CALENDAR, "mill", null));
        assertThat(held(schedule, "later/arm/mill").getKind()).isEqualTo(CauseKind.RELEASE);
    }

    @Test
    void anEventOfVersionOneGetsNoReasons() {
        Schedule schedule = Pipeline.plan(whyLate(), 1, () -> false).getSchedule();

        assertThat(schedule.getActivities()).allMatch(entry -> entry.getHeldBy() == null && entry.getFloat() == null);
        assertThat(schedule.getOrders()).allMatch(order -> order.getDelays() == null);
    }

    @Test
    void eachKindOfHoldNamesItsCause() {
        Schedule schedule = schedule(request(
                machine("gun", new Changeover(null, null, 7L)),
                resource("booked", 1, null, new Reservation(0L, 9L, null)),
                material("bar", 0, new Receipt(30L, 1.0)),
                ofFamily("red", activity("first", 10, "gun")),
                ofFamily("blue", activity("second", 10, "gun")),
                activity("third", 1),
                activity("guest", 1, "booked"),
                taking(1, "bar", activity("cut", 1)),
                with(activity("pinned", 1), pinned -> pinned.setFixedStart(5L)),
                lag("first", "second", 0L, null),
                lag("second", "third", 3L, null)));

        assertThat(schedule.getActivities())
                .map(ScheduledActivity::getHeldBy)
                .containsExactly(
                        new Hold(CauseKind.NOW, null, null),
                        new Hold(CauseKind.CHANGEOVER, "gun", "first"),
                        new Hold(CauseKind.LAG, "second", null),
                        new Hold(CauseKind.RESOURCE, "booked", null),
                        new Hold(CauseKind.MATERIAL, "bar", null),
                        new Hold(CauseKind.PIN, null, null));
        assertThat(schedule.getActivities()).map(ScheduledActivity::getFloat).containsExactly(0L, 0L, 0L, 21L, 0L, 0L);
    }

    @Test
    void aMaximalLagPassesOnWhatHoldsItsOtherEnd() {
        Schedule schedule = schedule(request(
                resource("oven", 1, null, new Reservation(0L, 50L, null)),
                product(
                        "loaf",
                        with(operation("mix", 5, 0), mix -> mix.setMaxWait(0L)),
                        operation("bake", 10, 0, "oven")),
                due(20L, order("o", "loaf", 1))));

        assertThat(held(schedule, "o/loaf/mix")).isEqualTo(new Hold(CauseKind.LAG, "o/loaf/bake", null));
        assertThat(held(schedule, "o/loaf/bake")).isEqualTo(new Hold(CauseKind.RESOURCE, "oven", null));
        assertThat(delays(schedule)).containsExactly(new Delay(CauseKind.RESOURCE, "oven", 45L));
    }

    @Test
    void workThatHasStartedIsNamedAsACause() {
        ScheduleRequest request = request(
                resource("m", 1, null),
                activity("runs", 20, "m"),
                activity("queues", 5, "m"),
                activity("coated", 5),
                activity("dries", 1),
                lag("coated", "dries", 10L, null));

        Schedule schedule = schedule(asOf(10L, request, running("runs", 5L), finished("coated", 0L, 6L)));

        assertThat(schedule.getActivities())
                .map(ScheduledActivity::getHeldBy)
                .containsExactly(
                        null, new Hold(CauseKind.RESOURCE, "m", "runs"), null, new Hold(CauseKind.LAG, "coated", null));
    }

    @Test
    void aWaitIsSharedAmongMaterialQueueAndChangeover() {
        ScheduleRequest request = request(
                with(machine("gun", new Changeover(null, null, 7L)), gun -> gun.setInitialFamily("red")),
                material("paint", 0, new Receipt(30L, 1.0)),
                with(ofFamily("red", activity("ahead", 50, "gun")), ahead -> ahead.setFixedStart(0L)),
                product(
                        "door",
                        with(operation("spray", 10, 0, "gun"), spray -> spray.setConsumes(Map.of("paint", 1.0)))),
                due(20L, order("o", "door", 1)));

        assertThat(delays(schedule(request)))
                .containsExactly(
                        new Delay(CauseKind.MATERIAL, "paint", 30L),
                        new Delay(CauseKind.RESOURCE, "gun", 20L),
                        new Delay(CauseKind.CHANGEOVER, "gun", 7L));
    }

    @Test
    void anOrderThatIsLateWithoutWaitingShowsItsOwnTime() {
        ScheduleRequest request = request(
                with(resource("m", 1, null), m -> m.setDowntimes(List.of(new Interval(10L, 110L)))),
                product("p", with(operation("cut", 20, 0, "m"), cut -> cut.setMinWait(40L)), operation("pack", 3, 0)),
                with(due(50L, order("o", "p", 1)), order -> order.setRelease(5L)));

        assertThat(delays(schedule(request)))
                .containsExactly(
                        new Delay(CauseKind.CALENDAR, "m", 100L),
                        new Delay(CauseKind.LAG, "o/p/cut", 40L),
                        new Delay(CauseKind.WORK, "o/p/cut", 20L),
                        new Delay(CauseKind.RELEASE, null, 5L),
                        new Delay(CauseKind.WORK, "o/p/pack", 3L));
    }

    @Test
    void anOverdueOrderThatOnlyRunsOutLostItsTimeBeforeNow() {
        ScheduleRequest request = request(product("p", operation("cut", 20, 0)), due(50L, order("o", "p", 1)));

        assertThat(delays(schedule(asOf(80L, request, running("o/p/cut", 65L)))))
                .containsExactly(new Delay(CauseKind.NOW, null, 30L), new Delay(CauseKind.WORK, "o/p/cut", 5L));
    }

    @Test
    void theVerifierRefusesReasonsThatCannotBe() throws InvalidRequestException {
        ScheduleEvent event = plan(whyLate());
        List<ScheduledActivity> entries = event.getSchedule().getActivities();
        entries.get(0).setHeldBy(new Hold(CauseKind.MATERIAL, "mill", null));
        entries.get(1).getHeldBy().setBehind("nobody");
        entries.get(2).setFloat(-1L);
        event.getSchedule().getOrders().get(1).getDelays().add(new Delay(CauseKind.NOW, null, 421L));

        assertThat(Requests.violations(whyLate(), event))
                .satisfiesExactly(
                        violation -> assertThat(violation).contains("big/arm/mill", "MATERIAL"),
                        violation -> assertThat(violation).contains("small/arm/mill", "nobody"),
                        violation -> assertThat(violation).contains("later/arm/mill", "float -1"),
                        violation -> assertThat(violation).contains("small", "largest first"));
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void anActivityCanBeDelayedByItsFloatAndNotByOneMore(@ForAll long seed, @ForAll boolean past)
            throws InvalidRequestException {
        ScheduleRequest request = past ? SmallFactories.withDisorderlyPast(seed) : SmallFactories.of(seed);
        checkFloats(request, schedule(request));
    }

    @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
    void soCanOneInAFallback(@ForAll long seed, @ForAll boolean past) throws InvalidRequestException {
        ScheduleRequest request = SmallFactories.strained(seed, past);
        request.getOptions().setFallback(true);
        ScheduleEvent event = plan(request);
        Fallback fallback = requireNonNullElse(event.getFallback(), new Fallback(event.getSchedule(), List.of()));
        // A routing's wait cannot be widened for one order alone.
        if (fallback.getConcessions().stream().noneMatch(each -> each.getKind() == ConcessionKind.MAX_LAG)) {
            checkFloats(Concessions.granted(request, fallback.getConcessions()), fallback.getSchedule());
        }
    }

    private static void checkFloats(ScheduleRequest request, Schedule schedule) throws InvalidRequestException {
        Problem problem = Problem.read(request, Cancellation.never());
        schedule.setMoved(null);
        schedule.setDisplacement(null);
        schedule.setChangeovers(null);
        for (ScheduledActivity entry : schedule.getActivities()) {
            assertThat(harm(problem, schedule, entry, entry.getFloat()))
                    .as("%s%n%s", request, entry)
                    .isEmpty();
            assertThat(harm(problem, schedule, entry, entry.getFloat() + 1))
                    .as("%s%n%s", request, entry)
                    .isNotEmpty();
        }
        for (ScheduledOrder order : schedule.getOrders()) {
            assertThat(order.getDelays() != null && !order.getDelays().isEmpty())
                    .as("%s%n%s", request, order)
                    .isEqualTo(order.getLateness() > 0);
        }
    }

    /** What the verifier finds once the start is later. The figures stay, so it tells if the objective has changed. */
    private static List<String> harm(Problem problem, Schedule schedule, ScheduledActivity entry, long delay) {
        entry.setStart(entry.getStart() + delay);
        List<String> violations = Verifier.violations(problem, schedule);
        entry.setStart(entry.getStart() - delay);
        String harmless = ".*has the finish.*|the (completion|lateness) of.*"
                + (problem.minimisesTardiness() ? "" : "|the weighted tardiness.*");
        return violations.stream()
                .filter(violation -> !violation.matches(harmless))
                .toList();
    }

    private static ScheduleRequest whyLate() {
        ScheduleRequest request = inMarch(
                resource("mill", 1, "day"),
                product("arm", operation("mill", 0, 6, "mill")),
                with(due("2027-03-01", order("big", "arm", 70)), big -> big.setWeight(10L)),
                due(march("1T14:00"), order("small", "arm", 50)),
                with(order("later", "arm", 10), later -> later.setRelease("2027-03-10")));
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        return request;
    }

    private static Order due(Object time, Order order) {
        order.setDue(time);
        return order;
    }

    private static Hold held(Schedule schedule, String id) {
        return entry(schedule, id).getHeldBy();
    }

    private static List<Delay> delays(Schedule schedule) {
        return schedule.getOrders().get(0).getDelays();
    }
}
