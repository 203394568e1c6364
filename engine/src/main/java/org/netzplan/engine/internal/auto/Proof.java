package org.netzplan.engine.internal.auto;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** The complete search on the whole project: finds better schedules, and proves that the last one is the best. */
final class Proof implements Improver {

    private final Analysis analysis;
    private final Objective objective;
    private final Justifier justifier;
    private final Incumbent best;
    private final Budget budget;
    private final long resolution;
    private @Nullable Search search;
    /** Whether the search is on the makespan, which it is once the tardiness is proved. */
    private boolean onMakespan;

    Proof(Analysis analysis, Objective objective, Justifier justifier, Incumbent best, Budget budget) {
        this.analysis = analysis;
        this.objective = objective;
        this.justifier = justifier;
        this.best = best;
        this.resolution = analysis.network.timing.resolution();
        this.budget = budget;
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (!best.isOptimal() && budget.used() < stop && (search == null || !search.isStalled())) {
            if (best.tardinessIsLeast()) {
                shorten(stop - budget.used());
            } else {
                lessenTardiness(stop - budget.used());
            }
        }
    }

    private void shorten(long work) {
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
        search.limitTardiness(best.cost().tardiness());
        // With fine time units, asking for one unit less would find a long row of schedules that differ in nothing.
        find(search, target - Math.min(resolution - 1, (target - best.makespanBound()) / 2), work);
        best.proveMakespan(Math.min(target + 1, search.makespanBound()));
    }

    private void lessenTardiness(long work) {
        long end = analysis.network.upperBound();
        if (search == null) {
            search = Objects.requireNonNull(searchUpTo(end), "the best schedule is one");
        }
        long tardiness = best.cost().tardiness();
        search.limitTardiness(tardiness - 1);
        find(search, end, work);
        best.proveTardiness(Math.min(tardiness, search.tardinessBound()));
    }

    private void find(Search running, long target, long work) {
        running.follow(best.starts());
        if (running.find(target, work) == Search.Answer.FOUND) {
            best.offer(running.solution());
            justifier.polish(running.solution(), best);
        }
    }

    private @Nullable Search searchUpTo(long end) {
        Network network = analysis.network;
        Model model = Model.of(network, objective, end, Model.CHOICES_WHEN_IMPROVING, budget);
        return model == null ? null : new Search(model, budget);
    }
}
