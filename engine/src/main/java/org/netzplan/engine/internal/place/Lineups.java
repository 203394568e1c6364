package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Each machine has time to change over between one activity and the next. */
final class Lineups implements Limit {
    private final Activity[] activities;
    private final @Nullable Lineup[] lineups;

    Lineups(Plant plant, Budget budget) {
        activities = plant.activities;
        lineups = new Lineup[plant.clocks.length];
        for (int resource = 0; resource < lineups.length; resource++) {
            ChangeoverClock clock = plant.clocks[resource];
            lineups[resource] = clock == null ? null : new Lineup(clock, budget);
        }
    }

    @Override
    public long earliestFit(int activity, Mode mode, long start) {
        long fit = start;
        for (int resource : mode.resources) {
            Lineup lineup = lineups[resource];
            fit = lineup == null || fit >= NEVER
                    ? fit
                    : lineup.earliestFit(activities[activity].family(), mode.pace, fit);
        }
        return fit;
    }

    @Override
    public void take(int activity, Mode mode, long start) {
        for (int resource : mode.resources) {
            Lineup lineup = lineups[resource];
            if (lineup != null) {
                lineup.insert(activities[activity].family(), start, mode.pace.finish(start));
            }
        }
    }

    @Override
    public void giveBack(int activity, Mode mode, long start) {
        for (int resource : mode.resources) {
            Lineup lineup = lineups[resource];
            if (lineup != null) {
                lineup.remove(start);
            }
        }
    }

    @Override
    public long waste(int activity, Mode mode, long start) {
        long waste = 0;
        for (int resource : mode.resources) {
            Lineup lineup = lineups[resource];
            waste += lineup == null ? 0 : lineup.added(activities[activity].family(), start);
        }
        return waste;
    }
}
