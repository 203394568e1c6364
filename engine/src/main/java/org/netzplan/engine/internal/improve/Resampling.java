package org.netzplan.engine.internal.improve;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.heuristic.Pass;
import org.netzplan.engine.internal.heuristic.Priorities;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Contradiction;

/** Passes of the direct method with noise on the latest starts, each justified. */
public final class Resampling implements Improver {
    /** The most noise, in mean durations. */
    private static final int NOISE = 10;

    private final Analysis analysis;
    private final Justifier justifier;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;

    public Resampling(Analysis analysis, Justifier justifier, Incumbent best, SplittableRandom random, Budget budget) {
        this.analysis = analysis;
        this.justifier = justifier;
        this.best = best;
        this.random = random;
        this.budget = budget;
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        int size = analysis.network.size;
        while (budget.used() < stop && !best.isOptimal()) {
            long[] bias = new long[size];
            long noise = (1 + analysis.network.timing.meanDuration()) * (1 + random.nextInt(NOISE));
            for (int activity = 0; activity < size; activity++) {
                bias[activity] = random.nextLong(noise);
            }
            try {
                long[] starts = new Pass(analysis, Priorities.biased(bias), budget).run(Settings.Scheme.SERIAL);
                justifier.polish(starts, best);
            } catch (Stuck | Contradiction stuck) {
                // The next pass has other noise.
            }
        }
    }
}
