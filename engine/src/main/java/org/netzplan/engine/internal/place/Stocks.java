package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.List;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Supply;
import org.netzplan.engine.internal.support.Budget;

/** No material falls below 0, and what is set aside for the activities still to be placed stays untouched. */
final class Stocks implements Limit {
    private final Supply[] supplies;
    /** By material and period, the level at its end. */
    private final long[][] left;

    private final long[] setAside;
    private final Budget budget;

    Stocks(Plant plant, Budget budget) {
        this.supplies = plant.supplies;
        this.budget = budget;
        left = Stream.of(supplies).map(supply -> supply.total.clone()).toArray(long[][]::new);
        setAside = new long[supplies.length];
    }

    /** With a sign of -1, frees it again. */
    void setAside(List<Way.Consumption> consumes, int sign) {
        for (Way.Consumption taken : consumes) {
            setAside[taken.material()] += sign * taken.amount();
        }
    }

    @Override
    public long earliestFit(int activity, Mode mode, long start) {
        long fit = start;
        for (Way.Consumption taken : mode.consumes) {
            long[] levels = left[taken.material()];
            long[] from = supplies[taken.material()].from;
            int period = levels.length - 1;
            if (levels[period] - setAside[taken.material()] < taken.amount()) {
                return NEVER;
            }
            while (period > 0 && from[period] > fit && levels[period - 1] >= taken.amount()) {
                period--;
            }
            fit = Math.max(fit, from[period]);
            budget.spend(10 + 2L * (levels.length - period));
        }
        return fit;
    }

    @Override
    public void take(int activity, Mode mode, long start) {
        add(mode, start, -1);
    }

    @Override
    public void giveBack(int activity, Mode mode, long start) {
        add(mode, start, 1);
    }

    private void add(Mode mode, long start, int sign) {
        for (Way.Consumption taken : mode.consumes) {
            long[] levels = left[taken.material()];
            for (int period = supplies[taken.material()].periodAt(start); period < levels.length; period++) {
                levels[period] += sign * taken.amount();
            }
        }
    }
}
