package org.netzplan.engine.internal.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.BruteForce;
import org.netzplan.engine.internal.api.Engine;
import org.netzplan.engine.internal.api.Solving;
import org.netzplan.engine.internal.api.TinyProjects;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Contradiction;

/** The complete search settles tiny projects before these get a turn, so they are run here on their own. */
class LocalSearchTest {
    @Property(tries = 400, seed = "4")
    void everyScheduleOfALocalSearchIsFeasible(@ForAll long seed, @ForAll boolean calendars) throws Contradiction {
        Project project = TinyProjects.roomy(seed, calendars);
        if (!(Engine.solve(project, Solving.auto(0), () -> false) instanceof Outcome.Scheduled first)) {
            return;
        }
        Budget budget = new Budget(() -> false);
        Network network = NetworkCompiler.compile(project, budget);
        Analysis analysis = Analysis.of(network, budget);
        Objective objective = new Objective(network.timing, project.dueDates());
        long[] starts = IntStream.range(0, network.size)
                .mapToLong(first.timetable()::start)
                .toArray();
        Incumbent best = new Incumbent(objective, analysis.earliest) {
            @Override
            public boolean offer(long[] schedule) {
                Timetable offered = new Timetable(schedule, network.timing.finishes(schedule), schedule, schedule);
                assertThat(new BruteForce(project).judge(offered)).isPresent();
                return super.offer(schedule);
            }
        };
        best.offer(starts);
        Justifier justifier = new Justifier(analysis, objective, budget);
        long[] justified = justifier.left(justifier.right(starts, -NEVER));
        assertThat(best.cost().isBelow(objective.costOf(justified))).isFalse();
        best.offer(justified);
        SplittableRandom random = new SplittableRandom(seed);
        new Resampling(analysis, justifier, best, random, budget).run(100_000);
        if (!calendars && !objective.hasDueDates()) {
            new WindowSearch(analysis, justifier, best, random, budget).run(1_000_000);
        }
    }
}
