package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;

class AutoTest {
    private static Outcome.Scheduled scheduled(Project project, Settings settings) {
        Outcome.Scheduled outcome = (Outcome.Scheduled) Solving.solve(project, settings);
        Solving.assertFeasible(project, outcome);
        return outcome;
    }

    private static List<Long> starts(Project project, Outcome.Scheduled outcome) {
        return IntStream.range(0, project.activities().size())
                .mapToObj(outcome.timetable()::start)
                .toList();
    }

    @Test
    void theSameEffortGivesTheSameScheduleAndMoreGivesAShorterOne() {
        Project project = Sketch.chains(100, 3, 1).project();
        Outcome.Scheduled first = scheduled(project, Solving.auto(30));
        Outcome.Scheduled again = scheduled(project, Solving.auto(30));
        assertThat(starts(project, again)).isEqualTo(starts(project, first));
        assertThat(again.statistics()).isEqualTo(first.statistics());
        assertThat(first.statistics().neighbourhoods()).isPositive();
        assertThat(first.makespan())
                .isLessThan(scheduled(project, Solving.auto(0)).makespan());
        assertThat(first.optimal()).isFalse();
    }

    @Test
    void finerTimeUnitsGiveMuchTheSameSchedule() {
        long coarse =
                scheduled(Sketch.chains(50, 4, 1).project(), Solving.auto(100)).makespan();
        long fine = scheduled(Sketch.chains(50, 4, 3600).project(), Solving.auto(100))
                .makespan();
        assertThat(fine / 3600.0).isBetween(0.95 * coarse, 1.05 * coarse);
    }

    @Test
    void meetsADeadlineThatNoSinglePassMeets() {
        Project free = Sketch.chains(100, 5, 1).project();
        long deadline = scheduled(free, Solving.auto(30)).makespan() + 5;
        List<Activity> bounded = free.activities().stream()
                .map(a -> new Activity(a.duration(), a.demands(), 0, Activity.UNBOUNDED, deadline, null, true))
                .toList();
        Project tight = new Project(free.resources(), bounded, free.lags(), List.of(), Activity.UNBOUNDED);
        assertThat(Solving.solve(tight, Solving.heuristics().get(0))).isInstanceOf(Outcome.Unresolved.class);
        assertThat(scheduled(tight, Solving.auto(0)).makespan()).isLessThanOrEqualTo(deadline);
    }

    @Test
    void theLoadProvesASingleMachineOptimal() {
        Sketch sketch = new Sketch(3);
        for (int i = 1; i <= 200; i++) {
            sketch.activity(i, 2);
        }
        Outcome.Scheduled outcome = scheduled(sketch.project(), Solving.auto(100));
        assertThat(outcome.lowerBound()).isEqualTo(20_100);
        assertThat(outcome.optimal()).isTrue();
    }

    @Test
    void overdueWorkIsDoneByWeightForItsLength() {
        // With every due date past, that order is known to be the best (Smith's rule).
        Sketch sketch = new Sketch(1);
        long least = 0;
        for (int i = 0; i < 30; i++) {
            sketch.activity(30 - i, 1).due(i, 0, i + 1);
            least += (30L - i) * (i + 1) * (i + 2) / 2;
        }
        assertThat(scheduled(sketch.project(), Solving.auto(20)).tardiness()).isEqualTo(least);
    }

    @Test
    void aTimeLimitEndsTheSearchWhateverTheEffort() {
        Settings byClock = new Settings(
                Settings.Method.AUTO,
                Settings.Scheme.SERIAL,
                Settings.Scheme.SERIAL,
                Settings.Rule.LST,
                0,
                Long.MAX_VALUE,
                Duration.ofMillis(50));
        Outcome outcome = Solving.solve(Sketch.chains(100, 3, 1).project(), byClock);
        assertThat(outcome).isNotInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void cancellingEndsTheSearchAtTheNextLook() {
        int[] looks = {0};
        Project project = Sketch.chains(100, 3, 1).project();
        assertThatThrownBy(() -> Engine.solve(project, Solving.auto(Long.MAX_VALUE), () -> ++looks[0] == 200))
                .isInstanceOf(CancellationException.class);
        assertThat(looks[0]).isEqualTo(200);
    }

    @Test
    void anEmptyProjectTakesNoTime() {
        Outcome.Scheduled outcome = scheduled(new Sketch(1).project(), Solving.auto(100));
        assertThat(outcome.makespan()).isZero();
        assertThat(outcome.optimal()).isTrue();
    }
}
