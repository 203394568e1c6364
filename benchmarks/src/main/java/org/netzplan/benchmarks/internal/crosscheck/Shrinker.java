package org.netzplan.benchmarks.internal.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.netzplan.benchmarks.internal.projects.Records;
import org.netzplan.schemas.ScheduleRequest;

/** Cuts a request down to what a fault needs. */
public final class Shrinker {
    private Shrinker() {}

    /** Takes out items, entries and optional values, one at a time, as long as the request stays faulty. */
    public static ScheduleRequest shrink(ScheduleRequest request, Predicate<ScheduleRequest> faulty) {
        ScheduleRequest smallest = request;
        int failures = 0;
        for (int turn = 0; failures < cuts(smallest).size(); turn++) {
            ScheduleRequest smaller = ScheduleRequest.newBuilder(smallest).build();
            List<Runnable> cuts = cuts(smaller);
            cuts.get(turn % cuts.size()).run();
            if (faulty.test(smaller)) {
                smallest = smaller;
                failures = 0;
            } else {
                failures++;
            }
        }
        return smallest;
    }

    private static List<Runnable> cuts(ScheduleRequest request) {
        List<Runnable> cuts = new ArrayList<>();
        Records.forEachField(request, (record, field) -> addCuts(cuts, record, field));
        return cuts;
    }

    private static void addCuts(List<Runnable> cuts, IndexedRecord record, Schema.Field field) {
        Object value = record.get(field.pos());
        if (value != null && field.schema().isNullable()) {
            cuts.add(() -> record.put(field.pos(), null));
        }
        if (value instanceof List<?> items) {
            IntStream.range(0, items.size()).forEach(index -> cuts.add(() -> items.remove(index)));
        } else if (value instanceof Map<?, ?> entries) {
            entries.keySet().forEach(key -> cuts.add(() -> entries.remove(key)));
        }
    }
}
