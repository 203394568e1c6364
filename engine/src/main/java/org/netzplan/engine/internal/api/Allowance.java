package org.netzplan.engine.internal.api;

import java.time.Duration;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.engine.internal.support.Budget;

/** How much work and time each stage of a solve may take. */
final class Allowance {
    /** The work for one unit of effort and one activity. */
    private static final long WORK_PER_EFFORT = 10_000;
    /** Small projects get the budget of this many activities. */
    private static final long LEAST_ACTIVITIES = 100;
    /** Large plants get the budget of this many, so that an hourly plan comes within seconds. */
    private static final long MOST_PLANT_ACTIVITIES = 1000;

    /** An answer matters more than a quick "don't know", so deciding may take this many times the effort, and more. */
    private static final long DECIDING = 4;

    private static final long DECIDING_EXTRA = 2_000_000_000;

    /** What it takes to move one activity as late as it can go. */
    private static final long NANOS_TO_ALIGN = 8000;

    private final Settings settings;
    private final Budget budget;
    private final long size;
    private final long nanos;

    Allowance(Project project, Settings settings, Preferences preferences, Budget budget) {
        this.settings = settings;
        this.budget = budget;
        boolean classic = project.isClassic();
        long counted = (long) project.activities().size() + project.lags().size() / 100;
        size = Math.max(LEAST_ACTIVITIES, classic ? counted : Math.min(MOST_PLANT_ACTIVITIES, counted));
        Duration limit = settings.timeLimit();
        if (limit == null) {
            nanos = Budget.UNLIMITED;
        } else {
            // The latest starts of the outcome are computed after the search.
            long wrappingUp = ((classic ? 100L : 3000L) + (preferences.lateFor() == null ? 0 : NANOS_TO_ALIGN))
                            * project.activities().size()
                    + 15L * project.lags().size();
            nanos = Math.max(limit.toNanos() / 2, limit.toNanos() - wrappingUp);
        }
    }

    void forDeciding() {
        limit(
                DECIDING_EXTRA + DECIDING * work(Math.max(Settings.DEFAULT_EFFORT, settings.effort())),
                settings.stint().deciding());
        double share = settings.stint().decidingShare();
        budget.limitNanos(share == Stint.UNTIMED ? Budget.UNLIMITED : (long) (share * (double) nanos));
    }

    /** Once there is a schedule, the whole time limit counts. */
    void decided() {
        budget.limitNanos(nanos);
    }

    void forImproving() {
        forImproving(1);
    }

    /** Improving ends once this share of the whole solve's work or time is used. */
    void forImproving(double share) {
        limit((long) (share * (double) work(settings.effort())), (long)
                (share * (double) settings.stint().improving()));
        budget.limitNanos((long) (share * (double) nanos));
    }

    /** Shrinking a conflict has the work of a default effort even if the proof took longer, and never more by the clock. */
    void forExplaining() {
        budget.limitWork(budget.used()
                + Math.min(settings.stint().explaining(), work(Math.max(Settings.DEFAULT_EFFORT, settings.effort()))));
    }

    void forWrappingUp() {
        budget.limitWork(Budget.UNLIMITED);
        budget.limitNanos(Budget.UNLIMITED);
    }

    /** The work for improving where no time limit takes its place. */
    long effort() {
        return work(settings.effort());
    }

    private void limit(long work, long most) {
        budget.limitWork(Math.min(most, settings.timeLimit() == null ? work : Budget.UNLIMITED));
    }

    private long work(long effort) {
        return (long) Math.min((double) effort * size * WORK_PER_EFFORT, (double) Budget.UNLIMITED / (2 * DECIDING));
    }
}
