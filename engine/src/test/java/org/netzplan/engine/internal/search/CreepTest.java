package org.netzplan.engine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;

class CreepTest {
    @Test
    void aJumpIsExplainedByEveryBlockerStillRunning() {
        // On capacity 2, activity 0 must start before 1 ends, so it creeps up behind 1 until 2 has ended.
        long free = Activity.UNBOUNDED;
        List<Demand> one = List.of(new Demand(0, 1));
        Project project = new Project(
                List.of(new Resource(2, List.of())),
                List.of(
                        new Activity(50, one, 1000, free, free, null, true),
                        new Activity(100, one, 0, 1000, free, null, true),
                        new Activity(60, one, 1000, 1000, free, null, true)),
                List.of(new Lag(0, Moment.START, 1, Moment.FINISH, 1, null)),
                List.of(),
                free);
        Budget budget = new Budget(() -> false);
        Network network = NetworkCompiler.compile(project, budget);
        Model model = NetworkModel.of(network, Objective.makespanOf(network), 2000, 0, budget);
        Trail trail = new Trail(model.bounds.clone());
        Differences differences = new Differences(model, trail, budget);
        Timetabling timetabling = new Timetabling(network, trail, budget);
        Deductions deductions = new Deductions(trail, budget);
        Creep creep = new Creep(model, trail, differences, timetabling.reason, deductions, budget);
        IntStream.range(0, 6).forEach(timetabling::notice);
        int event = 0;
        for (; trail.events == 0 || trail.cause[trail.events - 1] != Trail.DEDUCTION; event++) {
            if (event == trail.events) {
                timetabling.propagate();
            }
            timetabling.notice(trail.side[event]);
            differences.propagate(trail.side[event]);
            creep.notice(event);
        }
        assertThat(event).isLessThan(60);
        Literals reason = new Literals();
        deductions.reason.explain(trail.events - 1, trail.after[trail.events - 1], reason);
        long[] endsEarly = {962, 863, 1000};
        assertThat(IntStream.range(0, reason.size))
                .as("a feasible schedule that does not jump must break the explanation")
                .anyMatch(i -> (reason.side[i] % 2 == 0 ? 1 : -1) * endsEarly[reason.side[i] / 2] < reason.value[i]);
    }
}
