package org.netzplan.worker.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleRequest;

class WarmUpTest {
    @Test
    void everyExerciseHasATurnAndAStopEndsThem() throws IOException {
        List<ScheduleRequest> seen = new ArrayList<>();
        WarmUp.run(
                (request, version, cancelled) -> {
                    seen.add(request);
                    return Events.unresolved("warm-up", "");
                },
                Duration.ofDays(1),
                () -> seen.size() == Exercise.values().length);

        assertThat(seen).hasSameSizeAs(Exercise.values());
        assertThat(seen).extracting(ScheduleRequest::getPools).anyMatch(Objects::nonNull);
        assertThat(seen).extracting(ScheduleRequest::getPrevious).anyMatch(Objects::nonNull);
    }
}
