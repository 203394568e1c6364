package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.choice.TooLarge;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;

/** The complete search on the whole project: finds better schedules, and proves that the last one is the best. */
final class Proof implements Improver {
    private final Subject subject;
    private final Incumbent best;
    private final Budget budget;
    private final long resolution;
    private @Nullable Search search;
    private boolean tooLarge;

    /** Whether the search is on the makespan, which it is once the tardiness is proved. */
    private boolean onMakespan;

    /** How a project is put to the search. */
    interface Subject {
        /** If there is a schedule, then a best one ends by this time. */
        long upperBound();

        /** Null if it is plain that no schedule ends by then. */
        @Nullable
        Model modelUpTo(long end) throws TooLarge;

        /** The best schedule, as values of the last model. */
        long[] guide();

        void offer(long[] solution);
    }

    Proof(Subject subject, long resolution, Incumbent best, Budget budget) {
        this.subject = subject;
        this.resolution = resolution;
        this.best = best;
        this.budget = budget;
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        try {
            while (!tooLarge && !best.isOptimal() && budget.used() < stop && (search == null || !search.isStalled())) {
                if (best.tardinessIsLeast()) {
                    shorten(stop - budget.used());
                } else {
                    lessenTardiness(stop - budget.used());
                }
            }
        } catch (TooLarge e) {
            tooLarge = true;
        }
    }

    private void shorten(long work) throws TooLarge {
        long target = best.cost().makespan() - 1;
        if (!onMakespan) {
            onMakespan = true;
            search = searchUpTo(target);
        }
        if (search == null) {
            best.proveMakespan(target + 1);
            return;
        }
        search.limitMakespan(target);
        search.limitSum(Model.TARDINESS, best.cost().tardiness());
        // With fine time units, asking for one unit less would find a long row of schedules that differ in nothing.
        find(search, target - Math.min(resolution - 1, (target - best.makespanBound()) / 2), work);
        best.proveMakespan(Math.min(target + 1, search.makespanBound()));
    }

    private void lessenTardiness(long work) throws TooLarge {
        if (search == null) {
            search = Objects.requireNonNull(searchUpTo(subject.upperBound()), "the best schedule is one");
        }
        long tardiness = best.cost().tardiness();
        search.limitSum(Model.TARDINESS, tardiness - 1);
        find(search, NEVER, work);
        best.proveTardiness(Math.min(tardiness, search.sumBound(Model.TARDINESS)));
    }

    private void find(Search running, long target, long work) {
        running.follow(subject.guide());
        if (running.find(target, work) == Search.Answer.FOUND) {
            subject.offer(running.solution());
        }
    }

    private @Nullable Search searchUpTo(long end) throws TooLarge {
        Model model = subject.modelUpTo(end);
        return model == null ? null : new Search(model, budget);
    }
}
