package org.netzplan.benchmarks.internal.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

class ProjectsTest {
    private static Score solve(ScheduleRequest request) {
        return CpSat.solve(Rulebook.of(request), 60_000, 1);
    }

    /** Three activities on one machine, of which the last starts at most {@code window} after the first. */
    private static ScheduleRequest chain(long window) {
        List<Activity> activities = Stream.of("a", "b", "c")
                .map(id -> Activity.newBuilder()
                        .setId(id)
                        .setDuration(2)
                        .setDemands(Map.of("m", 1))
                        .build())
                .toList();
        return ScheduleRequest.newBuilder()
                .setRequestId("chain")
                .setResources(
                        List.of(Resource.newBuilder().setId("m").setCapacity(1).build()))
                .setActivities(activities)
                .setLags(List.of(lag("a", "b", null), lag("b", "c", null), lag("a", "c", window)))
                .build();
    }

    private static Lag lag(String from, String to, Long max) {
        return Lag.newBuilder()
                .setFrom(from)
                .setTo(to)
                .setType(LagType.START_START)
                .setMin(1L)
                .setMax(max)
                .build();
    }

    @Test
    void randomProjectsDependOnTheSeedAlone() {
        assertThat(RandomProject.generate(7))
                .hasToString(RandomProject.generate(7).toString());
        assertThat(RandomProject.generate(7).getActivities())
                .isNotEqualTo(RandomProject.generate(8).getActivities());
    }

    @Test
    void randomProjectsHaveEveryFeature() {
        List<ScheduleRequest> requests =
                LongStream.range(0, 200).mapToObj(RandomProject::generate).toList();
        assertThat(requests.stream().flatMap(r -> r.getActivities().stream()))
                .anyMatch(a -> a.getDuration() == 0)
                .anyMatch(a -> a.getFixedStart() != null)
                .anyMatch(a -> a.getRelease() != null)
                .anyMatch(a -> Fields.time(a.getDeadline(), 0) > 500_000_000_000L);
        assertThat(requests.stream().flatMap(r -> r.getLags().stream()))
                .anyMatch(lag -> lag.getMin() == null)
                .anyMatch(lag -> lag.getMax() != null && lag.getMax() < 0)
                .anyMatch(lag -> lag.getType() == LagType.START_FINISH);
    }

    @Test
    void seededPlantsAreValidEvenWithProductsThatNobodyOrdered() throws InvalidRequestException {
        for (int seed = 0; seed < 10; seed++) {
            assertThat(Requests.expand(PlantGenerator.generate(seed, 2, 1)).getActivities())
                    .hasSizeBetween(30, 50);
        }
    }

    @Test
    void tightDeadlinesEndEachOrderWhenSomeScheduleDoes() {
        ScheduleRequest request = chain(4);
        request.getActivities()
                .forEach(activity -> activity.setOrder(activity.getId().equals("c") ? "second" : "first"));
        assertThat(TightDeadlines.of(request).getActivities())
                .extracting(Activity::getDeadline)
                .containsExactly(null, 4L, 6L);
    }

    @Test
    void shufflingKeepsTheItemsAndTheRoutings() {
        ScheduleRequest factory = FactoryGenerator.generate(1, 10, false);
        ScheduleRequest shuffled = Shuffled.of(factory, 1);
        assertThat(shuffled.getOrders())
                .extracting(Order::getId)
                .containsExactlyInAnyOrderElementsOf(
                        factory.getOrders().stream().map(Order::getId).toList())
                .isNotEqualTo(factory.getOrders().stream().map(Order::getId).toList());
        assertThat(shuffled.getProducts()).containsExactlyInAnyOrderElementsOf(factory.getProducts());
    }

    @Test
    void aFinerClockKeepsTheProjectAndLeavesNoCommonFactor() {
        ScheduleRequest fine = FinerClock.of(chain(4));
        assertThat(solve(fine).objective()).isBetween(5 * FinerClock.FACTOR + 1, 6 * FinerClock.FACTOR);
        assertThat(solve(FinerClock.of(chain(3))).infeasible()).isTrue();
        assertThat(LongStream.concat(
                                fine.getActivities().stream().mapToLong(Activity::getDuration),
                                fine.getLags().stream().mapToLong(Lag::getMin))
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger::gcd))
                .contains(BigInteger.ONE);
    }

    @Test
    void projectsInOneShopCompete() {
        List<ScheduleRequest> projects = List.of(chain(4), chain(4));
        assertThat(solve(new SharedShop(projects).running(projects)).objective())
                .isEqualTo(12);
    }
}
