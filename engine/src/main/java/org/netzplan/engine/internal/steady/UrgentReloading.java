package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.decide.Urgency;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.place.Loading;
import org.netzplan.engine.internal.place.Wishes;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/**
 * A plan that was made only to keep pins and deadlines is careless with all other work. This keeps the order and the
 * modes of what leads to them, and loads the rest anew behind it. It may fail, and that proves nothing.
 */
public final class UrgentReloading {
    private UrgentReloading() {}

    /** The rest goes in the order of its due dates. */
    public static @Nullable Plan byUrgency(Survey survey, Plan known, Budget budget) {
        int size = known.starts.length;
        return of(
                survey,
                known,
                new Wishes(Urgency.of(survey, false), survey.earliest.clone(), new Mode[size], new int[size]),
                budget);
    }

    /** By activity, about the last start that keeps the pins and deadlines which it leads to, or {@code NEVER}. */
    static long[] latestStarts(Survey survey) {
        return LongStream.of(Urgency.of(survey, true))
                .map(key -> key < -NEVER / 4 ? key + NEVER / 2 : NEVER)
                .toArray();
    }

    /** Changes the wishes for the rest. */
    static @Nullable Plan of(Survey survey, Plan known, Wishes rest, Budget budget) {
        long[] latest = latestStarts(survey);
        for (int activity = 0; activity < latest.length; activity++) {
            rest.ways[activity] = known.modes[activity].way;
            if (latest[activity] < NEVER) {
                rest.key[activity] = known.starts[activity] - NEVER / 2;
                rest.floor[activity] = Math.min(rest.floor[activity], known.starts[activity]);
                rest.modes[activity] = known.modes[activity];
            }
        }
        try {
            return Loading.of(survey.plant(), survey.components, rest, budget);
        } catch (Stuck stuck) {
            return null;
        }
    }
}
