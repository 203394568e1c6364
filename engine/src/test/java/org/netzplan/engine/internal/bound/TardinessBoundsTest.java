package org.netzplan.engine.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.BruteForce;
import org.netzplan.engine.internal.api.TinyProjects;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

class TardinessBoundsTest {
    private final Budget budget = new Budget(() -> false);

    @Test
    void theQueueBoundIsExactWhereSmithsRuleIs() throws Contradiction {
        List<Activity> jobs = List.of(job(3, 0, 0), job(1, 0, 0), job(2, 0, 0));
        List<DueDate> dates = IntStream.range(0, 3)
                .mapToObj(job -> DueDate.of(List.of(job), 0, 1))
                .toList();
        assertThat(bound(shop(jobs, List.of(), dates))).isEqualTo(1 + 3 + 6);
    }

    @Property(tries = 200, seed = "1")
    void neitherExceedsTheLeastTardiness(@ForAll long seed) throws Contradiction {
        Random random = new Random(seed);
        List<Activity> jobs = Stream.generate(() -> job(1 + random.nextInt(3), random.nextInt(2), random.nextInt(3)))
                .limit(4)
                .toList();
        List<Lag> lags = List.of(new Lag(0, Moment.FINISH, 1 + random.nextInt(3), Moment.START, 0, null));
        List<DueDate> dates = IntStream.range(1, 4)
                .mapToObj(job -> DueDate.of(List.of(job), random.nextInt(5), 1 + random.nextInt(4)))
                .toList();
        Project project = shop(jobs, lags, dates);
        long least = new BruteForce(project).optimum().orElseThrow().tardiness();
        // Long durations that are no multiples of a cell try the rounding.
        long factor = 97;
        assertThat(byPrices(TinyProjects.scaled(project, factor), 12 * factor)).isLessThanOrEqualTo(least * factor);
        assertThat(Math.max(bound(project), byPrices(project, 1 + random.nextInt(12))))
                .isLessThanOrEqualTo(least);
    }

    @Test
    void pricesSeeThatTwoJobsCannotBothGoFirst() throws Contradiction {
        List<Activity> jobs = List.of(job(10, 0, 0), job(10, 1, 0), job(10, 0, 0), job(10, 1, 0));
        List<Lag> lags = List.of(
                new Lag(0, Moment.FINISH, 1, Moment.START, 0, null),
                new Lag(2, Moment.FINISH, 3, Moment.START, 0, null));
        List<DueDate> dates = List.of(DueDate.of(List.of(1), 20, 1), DueDate.of(List.of(3), 20, 1));
        assertThat(byPrices(shop(jobs, lags, dates), 40)).isBetween(8L, 10L);
    }

    private long byPrices(Project project, long end) throws Contradiction {
        Survey survey = Survey.of(project, budget);
        return PriceBound.of(survey.analysis, survey.objective, end, 1_000_000, budget);
    }

    private long bound(Project project) throws Contradiction {
        Survey survey = Survey.of(project, budget);
        return QueueBound.of(survey.analysis, survey.objective, 1_000_000, budget);
    }

    private static Activity job(long duration, int machine, long release) {
        return new Activity(
                duration, List.of(new Demand(machine, 1)), release, Activity.UNBOUNDED, Activity.UNBOUNDED, null, true);
    }

    private static Project shop(List<Activity> jobs, List<Lag> lags, List<DueDate> dates) {
        Resource machine = new Resource(1, List.of());
        return new Project(List.of(machine, machine), List.of(), List.of(), jobs, lags, dates, 0, Activity.UNBOUNDED);
    }
}
