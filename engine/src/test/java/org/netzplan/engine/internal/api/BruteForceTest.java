package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Timetable;

class BruteForceTest {
    private static final List<Settings> HEURISTICS = Solving.heuristics();

    @Property(tries = 1000, seed = "1")
    void agreesOnPlainProjects(@ForAll long seed) {
        assertAgrees(TinyProjects.plain(seed), seed);
    }

    @Property(tries = 2000, seed = "2")
    void agreesUnderCalendars(@ForAll long seed) {
        assertAgrees(TinyProjects.withCalendars(seed), seed);
    }

    @Property(tries = 600, seed = "5")
    void agreesOnPlants(@ForAll long seed, @ForAll boolean calendars) {
        assertAgrees(TinyPlants.tiny(seed, calendars), seed);
    }

    @Property(tries = 2000, seed = "3")
    void hugeTimesChangeNothingButTheScale(@ForAll long seed) {
        long factor = 50_000_000_000L;
        Project project = TinyProjects.plain(seed);
        Outcome small = Solving.solve(project);
        Outcome huge = Solving.solve(TinyProjects.scaled(project, factor));
        assertThat(huge).hasSameClassAs(small);
        if (small instanceof Outcome.Scheduled expected && huge instanceof Outcome.Scheduled actual) {
            assertThat(actual.optimal()).isTrue();
            assertThat(actual.tardiness()).isEqualTo(expected.tardiness() * factor);
            assertThat(actual.makespan()).isEqualTo(expected.makespan() * factor);
        }
    }

    static void assertAgrees(Project project, long seed) {
        BruteForce all = new BruteForce(project);
        Optional<BruteForce.Value> optimum = all.optimum();
        Outcome auto = Solving.solve(project);
        assertTrue(project, auto, optimum);
        assertThat(auto).isNotInstanceOf(Outcome.Unresolved.class);
        if (auto instanceof Outcome.Scheduled scheduled) {
            assertThat(scheduled.optimal()).isTrue();
            assertThat(optimum).contains(new BruteForce.Value(scheduled.tardiness(), scheduled.makespan()));
            assertThat(IntStream.range(0, project.activities().size())
                            .filter(i -> scheduled.choices().way(i) > 0))
                    .hasSize((int) all.fewestAlternatives());
        }
        Random random = new Random(seed);
        for (int i = 0; i < 4; i++) {
            Outcome outcome = Solving.solve(project, HEURISTICS.get(random.nextInt(HEURISTICS.size())));
            assertTrue(project, outcome, optimum);
        }
    }

    private static void assertTrue(Project project, Outcome outcome, Optional<BruteForce.Value> optimum) {
        if (outcome instanceof Outcome.Infeasible infeasible) {
            assertThat(optimum).isEmpty();
            assertThat(new BruteForce(Solving.projectOf(infeasible.conflict(), project)).optimum())
                    .isEmpty();
        } else if (outcome instanceof Outcome.Scheduled scheduled) {
            Timetable timetable = scheduled.timetable();
            assertThat(new BruteForce(project).judge(timetable, scheduled.choices()))
                    .contains(new BruteForce.Value(scheduled.tardiness(), scheduled.makespan()));
            boolean byMakespan = project.dueDates().isEmpty();
            long least = byMakespan
                    ? optimum.orElseThrow().makespan()
                    : optimum.orElseThrow().tardiness();
            assertThat(scheduled.lowerBound()).isLessThanOrEqualTo(least);
            assertThat(scheduled.optimal())
                    .isEqualTo(scheduled.lowerBound() == (byMakespan ? scheduled.makespan() : scheduled.tardiness()));
            for (int activity = 0; activity < project.activities().size(); activity++) {
                assertThat(timetable.start(activity))
                        .isBetween(timetable.earliestStart(activity), timetable.latestStart(activity));
            }
        }
    }
}
