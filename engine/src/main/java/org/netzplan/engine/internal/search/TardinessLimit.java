package org.netzplan.engine.internal.search;

import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;

/** Keeps the weighted tardiness within a limit: what the completions cost for certain bounds each of them. */
final class TardinessLimit implements Reason {
    private final Model model;
    private final Objective objective;
    private final Trail trail;
    private final Budget budget;
    private long limit = Long.MAX_VALUE;

    TardinessLimit(Model model, Trail trail, Budget budget) {
        this.model = model;
        this.objective = model.objective;
        this.trail = trail;
        this.budget = budget;
    }

    /** Only with no decision in force. */
    void lowerTo(long tardiness) {
        limit = Math.min(limit, tardiness);
    }

    long certainTardiness() {
        long sum = 0;
        for (int date = 0; date < objective.due.length; date++) {
            sum += objective.weight[date] * (trail.lower(model.completion(date)) - objective.due[date]);
        }
        return sum;
    }

    boolean propagate() {
        if (limit == Long.MAX_VALUE) {
            return true;
        }
        budget.spend(8L * objective.due.length);
        long slack = limit - certainTardiness();
        if (slack < 0) {
            trail.beginConflict();
            addCompletions(trail.events, -1, trail.conflict);
            return false;
        }
        for (int date = 0; date < objective.due.length; date++) {
            int completion = model.completion(date);
            long latest = trail.lower(completion) + slack / objective.weight[date];
            if (latest < trail.upper(completion)) {
                trail.raise(Trail.upperSide(completion), -latest, Trail.TARDINESS, date, 0);
            }
        }
        return true;
    }

    @Override
    public void explain(int event, long needed, Literals into) {
        addCompletions(event, trail.reference[event], into);
    }

    private void addCompletions(int event, int except, Literals into) {
        for (int date = 0; date < objective.due.length; date++) {
            if (date != except) {
                int side = Trail.lowerSide(model.completion(date));
                into.add(side, trail.boundBefore(side, event));
            }
        }
    }
}
