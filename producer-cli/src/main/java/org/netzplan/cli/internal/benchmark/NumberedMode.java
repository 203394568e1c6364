package org.netzplan.cli.internal.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;

/**
 * One way to do an activity.
 *
 * @param consumes null in a file without materials
 */
record NumberedMode(
        long duration,
        Map<String, Integer> demands,
        @Nullable Map<String, Double> consumes) {
    boolean isIdle() {
        return duration == 0 && demands.isEmpty() && (consumes == null || consumes.isEmpty());
    }

    /** The first mode is the activity's own way, and the others are alternatives with the ids 2, 3 and so on. */
    static Activity activity(Draft draft, String id, List<NumberedMode> modes, int line) {
        NumberedMode own = modes.get(0);
        Activity activity = draft.activity(id, own.duration, own.demands, line);
        activity.setConsumes(own.consumes);
        List<Alternative> others = new ArrayList<>();
        for (NumberedMode mode : modes.subList(1, modes.size())) {
            String number = Integer.toString(others.size() + 2);
            others.add(new Alternative(number, mode.duration, null, null, mode.demands, mode.consumes));
        }
        activity.setAlternatives(others.isEmpty() ? null : others);
        return activity;
    }
}
