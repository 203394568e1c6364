package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Pool;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

class ConflictsTest {
    private static Conflict conflictOf(Sketch sketch) {
        Conflict conflict = ((Outcome.Infeasible) Solving.solve(sketch.project())).conflict();
        assertThat(Solving.solve(Solving.projectOf(conflict, sketch.project()))).isInstanceOf(Outcome.Infeasible.class);
        return conflict;
    }

    @Test
    void aPositiveCycleNamesItsLagsAndItsOvershoot() {
        Conflict conflict = conflictOf(new Sketch(9)
                .activity(1, 1)
                .activity(1, 1)
                .activity(1, 1)
                .activity(1, 1)
                .atLeast(3, 0, 1)
                .atLeast(0, 1, 5)
                .atLeast(1, 2, 5)
                .atLeast(2, 0, -7));
        assertThat(conflict.kind()).isEqualTo(Conflict.Kind.POSITIVE_CYCLE);
        assertThat(conflict.lags()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(conflict.overshoot()).isEqualTo(3);
    }

    @Test
    void aMissedDeadlineIsACycleThroughTheProjectStart() {
        Conflict conflict = conflictOf(new Sketch(9)
                .activity(1, 1, 4, Activity.UNBOUNDED)
                .activity(2, 1, 0, 9)
                .atLeast(0, 1, 5));
        assertThat(conflict.kind()).isEqualTo(Conflict.Kind.POSITIVE_CYCLE);
        assertThat(conflict.activities()).containsExactly(0, 1);
        assertThat(conflict.bounded()).containsExactly(1);
        assertThat(conflict.overshoot()).isEqualTo(2);
    }

    @Test
    void aDemandAboveCapacityCountsOnlyForWorkThatTakesTime() {
        assertThat(conflictOf(new Sketch(2).activity(0, 3).activity(1, 3)).activities())
                .containsExactly(1);
        assertThat(Solving.solve(new Sketch(2).activity(0, 3).project())).isInstanceOf(Outcome.Scheduled.class);
    }

    @Test
    void thePairRuleFindsTheFewActivitiesThatClashInALargeStructure() {
        Sketch sketch = new Sketch(1);
        for (int i = 0; i < 300; i++) {
            sketch.activity(3, 1);
            if (i > 0) {
                sketch.between(i - 1, i, i == 150 ? -2 : 3, i == 150 ? 2 : 50);
            }
        }
        Conflict conflict = conflictOf(sketch);
        assertThat(conflict.kind()).isEqualTo(Conflict.Kind.PAIR_RULE);
        assertThat(conflict.activities()).containsExactly(149, 150);
        assertThat(conflict.lags()).hasSize(2);
        assertThat(conflict.resources()).containsExactly(0);
    }

    @Test
    void aSearchedConflictLeavesOutWhatHasNoPartInIt() {
        Sketch sketch = Sketch.chains(40, 2, 1).activity(4, 3).activity(4, 3).activity(4, 3);
        sketch.between(40, 41, 0, 1).between(40, 42, 0, 2).between(39, 40, 0, 500);
        Conflict conflict = conflictOf(sketch);
        assertThat(conflict.kind()).isEqualTo(Conflict.Kind.SEARCH);
        assertThat(conflict.activities()).containsExactly(40, 41, 42);
    }

    @Test
    void moreRoundsThanFitBeforeADeadlineAreRefutedWithoutTryingEveryOrder() {
        Sketch sketch = new Sketch(2);
        for (int i = 0; i < 31; i++) {
            sketch.activity(10, 1, 0, 159);
        }
        assertThat(conflictOf(sketch).bounded()).hasSize(31);
    }

    @Test
    void aProofThatRestsOnTheHorizonSaysSo() {
        WorkCalendar hours = new WorkCalendar(new long[] {0}, new long[] {100});
        Activity early = new Activity(10, List.of(new Demand(0, 1)), 0, Activity.UNBOUNDED, 50, hours, true);
        Activity last = new Activity(85, List.of(), 0, Activity.UNBOUNDED, Activity.UNBOUNDED, hours, true);
        List<Lag> lags = IntStream.of(0, 1)
                .mapToObj(from -> new Lag(from, Moment.FINISH, 2, Moment.START, 0, null))
                .toList();
        Project project =
                new Project(List.of(new Resource(1, List.of())), List.of(early, early, last), lags, List.of(), 100);
        Conflict conflict = ((Outcome.Infeasible) Solving.solve(project)).conflict();
        assertThat(conflict.activities()).containsExactly(0, 1, 2);
        assertThat(conflict.withinHorizon()).isTrue();
    }

    @Test
    void aNearTieBetweenALagAndAResourceDoesNotCreep() {
        long length = 1_000_000_000_000L;
        Sketch sketch = new Sketch(2).activity(length, 1).activity(length, 1).activity(length, 1);
        sketch.between(0, 1, 1 - length, length - 1)
                .between(1, 2, 1 - length, length - 1)
                .between(0, 2, 1 - length, length - 1);
        assertThat(conflictOf(sketch).activities()).hasSize(3);
    }

    @Test
    void demandsThatFallOnOneMemberAddUp() {
        Way both = new Way(4, List.of(new Demand(0, 1)), List.of(new Way.PoolDemand(0, 1)), List.of(), null);
        Activity activity =
                new Activity(both, List.of(), Changeovers.NO_FAMILY, 0, Activity.UNBOUNDED, Activity.UNBOUNDED, true);
        Project project = new Project(
                List.of(new Resource(1, List.of())),
                List.of(new Pool(List.of(0))),
                List.of(),
                List.of(activity),
                List.of(),
                List.of(),
                0,
                Activity.UNBOUNDED);
        Conflict conflict = ((Outcome.Infeasible) Solving.solve(project)).conflict();
        assertThat(conflict.kind()).isEqualTo(Conflict.Kind.DEMAND_ABOVE_CAPACITY);
        assertThat(conflict.pools()).containsExactly(0);
    }

    @Test
    void aCycleThatOnlyAPauseCouldMendIsRefutedOverALongHorizon() {
        long horizon = 1_000_000;
        WorkCalendar open = new WorkCalendar(new long[] {0}, new long[] {2 * horizon});
        long free = Activity.UNBOUNDED;
        Activity outer = new Activity(
                new Way(2, List.of(), open),
                List.of(new Way(1, List.of(), open)),
                Changeovers.NO_FAMILY,
                0,
                free,
                free,
                true);
        Activity inner = new Activity(1, List.of(), 0, free, free, null, true);
        List<Lag> within = List.of(
                new Lag(0, Moment.START, 1, Moment.START, 1, null),
                new Lag(1, Moment.FINISH, 0, Moment.FINISH, 1, null));
        assertThat(Solving.solve(new Project(List.of(), List.of(outer, inner), within, List.of(), horizon)))
                .isInstanceOf(Outcome.Infeasible.class);
    }
}
