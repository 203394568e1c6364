package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.support.Budget;

class PromisedPlanTest {
    private static final int JOBS = 20;
    private static final int MACHINES = 12;

    @Test
    void theCompletionsOfAPlanCanBeKeptAsDeadlines() {
        Project shop = jobShop(new Random(1));
        Timetable promised = ((Outcome.Scheduled) Solving.solve(shop)).timetable();
        List<Activity> bound = new ArrayList<>(shop.activities());
        for (int last = MACHINES - 1; last < bound.size(); last += MACHINES) {
            bound.set(last, bound.get(last).withWindow(0, Activity.UNBOUNDED, promised.finish(last)));
        }
        Project tight = shop.withWork(bound, shop.lags(), List.of());
        assertThat(Solving.solve(tight)).isInstanceOfSatisfying(Outcome.Scheduled.class, kept -> assertThat(
                        new BruteForce(tight).judge(kept.timetable()))
                .isPresent());
    }

    @Test
    void aBranchIsPaidForAndEndsWithItsPayer() {
        Budget payer = new Budget(() -> false);
        payer.limitWork(1_000_000);
        Budget branch = payer.branch();
        branch.spend(600_000);
        assertThat(payer.used()).isEqualTo(600_000);
        assertThatThrownBy(() -> branch.spend(600_000)).isInstanceOf(Budget.Exhausted.class);
    }

    private static Project jobShop(Random random) {
        List<Activity> operations = new ArrayList<>();
        List<Lag> lags = new ArrayList<>();
        for (int job = 0; job < JOBS; job++) {
            List<Integer> route =
                    new ArrayList<>(IntStream.range(0, MACHINES).boxed().toList());
            Collections.shuffle(route, random);
            for (int machine : route) {
                if (operations.size() % MACHINES > 0) {
                    lags.add(new Lag(operations.size() - 1, Moment.FINISH, operations.size(), Moment.START, 0, null));
                }
                operations.add(new Activity(
                        1 + random.nextInt(99),
                        List.of(new Demand(machine, 1)),
                        0,
                        Activity.UNBOUNDED,
                        Activity.UNBOUNDED,
                        null,
                        true));
            }
        }
        return new Project(
                Collections.nCopies(MACHINES, new Resource(1, List.of())),
                List.of(),
                List.of(),
                operations,
                lags,
                List.of(),
                0,
                Activity.UNBOUNDED);
    }
}
