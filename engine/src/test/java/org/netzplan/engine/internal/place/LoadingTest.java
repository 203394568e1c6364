package org.netzplan.engine.internal.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.Engine;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Pool;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Way;

class LoadingTest {
    @Test
    void theMachineThatIsFreeSoonestGivesWayToOneThatTheOperatorCanUse() {
        List<Resource> resources = List.of(booked(10, 100), booked(10, 100), booked(0, 8), booked(0, 10));
        Way manned =
                new Way(5, List.of(), List.of(new Way.PoolDemand(0, 1), new Way.PoolDemand(1, 1)), List.of(), null);
        Activity activity =
                new Activity(manned, List.of(), Changeovers.NO_FAMILY, 0, Activity.UNBOUNDED, Activity.UNBOUNDED, true);
        Project project = new Project(
                resources,
                List.of(new Pool(List.of(0, 1, 2)), new Pool(List.of(3))),
                List.of(),
                List.of(activity),
                List.of(),
                List.of(),
                0,
                Activity.UNBOUNDED);
        Settings onePass = new Settings(
                Settings.Method.DIRECT, Settings.Scheme.SERIAL, Settings.Scheme.SERIAL, Settings.Rule.LST, 0, 0, null);
        assertThat(Engine.solve(project, onePass, () -> false))
                .isInstanceOfSatisfying(Outcome.Scheduled.class, found -> assertThat(found.makespan())
                        .isEqualTo(15));
    }

    private static Resource booked(long from, long to) {
        return new Resource(1, List.of(new Resource.Reservation(from, to, 1)));
    }
}
