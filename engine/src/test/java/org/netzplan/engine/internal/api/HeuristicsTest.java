package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Settings;

class HeuristicsTest {
    private static Settings direct(Settings.Scheme scheme, Settings.Rule rule) {
        return new Settings(Settings.Method.DIRECT, scheme, scheme, rule, 0, 0, null);
    }

    private static Outcome.Scheduled scheduled(Sketch sketch, Settings settings) {
        Outcome.Scheduled outcome = (Outcome.Scheduled) Solving.solve(sketch.project(), settings);
        Solving.assertFeasible(sketch.project(), outcome);
        return outcome;
    }

    private static long startOf(int activity, Sketch sketch, Settings.Rule rule) {
        return scheduled(sketch, direct(Settings.Scheme.SERIAL, rule))
                .timetable()
                .start(activity);
    }

    @Test
    void theSerialSchemeWaitsForAnUrgentActivityAndTheParallelOneDoesNot() {
        Sketch sketch = new Sketch(1)
                .activity(3, 1)
                .activity(2, 1, 1, Activity.UNBOUNDED)
                .activity(9, 0)
                .atLeast(1, 2, 2);
        assertThat(scheduled(sketch, direct(Settings.Scheme.SERIAL, Settings.Rule.LST))
                        .makespan())
                .isEqualTo(12);
        assertThat(scheduled(sketch, direct(Settings.Scheme.PARALLEL, Settings.Rule.LST))
                        .makespan())
                .isEqualTo(14);
    }

    @Test
    void backwardSchedulingShiftsTheActivityToBlame() {
        Sketch sketch =
                new Sketch(1).pinned(4, 1, 3).activity(2, 0).activity(2, 1).between(1, 2, 2, 3);
        Outcome.Scheduled outcome = scheduled(sketch, direct(Settings.Scheme.SERIAL, Settings.Rule.LST));
        assertThat(outcome.statistics().backwardSteps()).isEqualTo(1);
        assertThat(outcome.timetable().start(1)).isEqualTo(4);
        assertThat(outcome.timetable().start(2)).isEqualTo(7);
    }

    @Test
    void aContractedStructureLeavesRoomBelowItsPeak() {
        Sketch sketch =
                new Sketch(2).activity(1, 2).activity(5, 1).between(0, 1, 1, 1).activity(5, 1);
        Settings contraction = new Settings(
                Settings.Method.CONTRACTION,
                Settings.Scheme.SERIAL,
                Settings.Scheme.SERIAL,
                Settings.Rule.LST,
                0,
                0,
                null);
        assertThat(scheduled(sketch, contraction).makespan()).isEqualTo(6);
    }

    @Test
    void eachRulePutsItsOwnFavouriteFirst() {
        // Five rivals for one machine, each with successors that need nothing.
        Sketch sketch = new Sketch(1)
                .activity(1, 1)
                .activity(1, 1)
                .activity(1, 1)
                .activity(5, 1)
                .activity(1, 1);
        sketch.activity(1, 0).atLeast(0, 5, 50);
        sketch.activity(1, 0)
                .activity(1, 0)
                .activity(1, 0)
                .atLeast(1, 6, 1)
                .atLeast(1, 7, 1)
                .atLeast(1, 8, 1);
        sketch.activity(1, 0).activity(1, 0).atLeast(2, 9, 1).atLeast(9, 10, 1);
        sketch.activity(20, 0).atLeast(4, 11, 1);
        assertThat(startOf(0, sketch, Settings.Rule.LST)).isZero();
        assertThat(startOf(1, sketch, Settings.Rule.MTS)).isZero();
        assertThat(startOf(2, sketch, Settings.Rule.LPF)).isZero();
        assertThat(startOf(3, sketch, Settings.Rule.GRD)).isZero();
        assertThat(startOf(4, sketch, Settings.Rule.GRPW)).isZero();
    }

    @Test
    void worstCaseSlackAndRsmLetAShortActivityPassALongOne() {
        Sketch sketch =
                new Sketch(1).activity(10, 1).activity(1, 1).activity(8, 0).atLeast(1, 2, 1);
        assertThat(startOf(0, sketch, Settings.Rule.LST)).isZero();
        assertThat(startOf(1, sketch, Settings.Rule.WCS)).isZero();
        assertThat(startOf(1, sketch, Settings.Rule.RSM)).isZero();
    }

    @Test
    void minimumSlackCountsTheEarliestStart() {
        Sketch sketch = new Sketch(1).activity(4, 1).activity(3, 1, 2, Activity.UNBOUNDED);
        assertThat(startOf(1, sketch, Settings.Rule.LST)).isEqualTo(4);
        assertThat(startOf(1, sketch, Settings.Rule.MST)).isEqualTo(2);
    }

    @Test
    void givingUpIsNoProof() {
        // Three activities in a window for two: no pair is the reason.
        Sketch sketch = new Sketch(2).activity(2, 1, 0, 3).activity(2, 1, 0, 3).activity(2, 1, 0, 3);
        for (Settings settings : Solving.heuristics()) {
            assertThat(Solving.solve(sketch.project(), settings)).isInstanceOf(Outcome.Unresolved.class);
        }
        assertThat(Solving.solve(sketch.project())).isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void everyHeuristicSchedulesCompetingStructures() {
        Sketch sketch = Sketch.chains(60, 1, 1);
        for (Settings settings : Solving.heuristics()) {
            assertThat(scheduled(sketch, settings).statistics().cycleStructures())
                    .isEqualTo(12);
        }
    }

    @Test
    void aStructureTooLargeForAMatrixIsScheduled() {
        Sketch sketch = new Sketch(1).pinned(1, 1, 20_000);
        for (int i = 1; i <= 20_000; i++) {
            sketch.activity(2, 1);
            if (i > 1) {
                sketch.between(i - 1, i, 2, 2);
            }
        }
        Outcome.Scheduled outcome = (Outcome.Scheduled) Solving.solve(sketch.project(), Solving.auto(0));
        assertThat(outcome.timetable().start(1)).isEqualTo(20_001);
        assertThat(outcome.makespan()).isEqualTo(60_001);
    }
}
