package org.netzplan.benchmarks.internal.projects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.netzplan.schemas.ScheduleRequest;

/** The same request with its lists in another order. */
public final class Shuffled {
    /** A routing is a sequence, and the order of components decides the ids of operations. */
    private static final Set<String> ORDERED = Set.of("routing", "components");

    private Shuffled() {}

    public static ScheduleRequest of(ScheduleRequest original, long seed) {
        ScheduleRequest request = ScheduleRequest.newBuilder(original).build();
        Random random = new Random(seed);
        Records.forEachField(request, (record, field) -> {
            if (record.get(field.pos()) instanceof List<?> items && !ORDERED.contains(field.name())) {
                List<Object> shuffled = new ArrayList<>(items);
                Collections.shuffle(shuffled, random);
                record.put(field.pos(), shuffled);
            }
        });
        return request;
    }
}
