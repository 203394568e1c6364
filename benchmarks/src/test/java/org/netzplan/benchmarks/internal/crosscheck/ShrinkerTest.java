package org.netzplan.benchmarks.internal.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netzplan.benchmarks.internal.projects.RandomProject;
import org.netzplan.schemas.ScheduleRequest;

class ShrinkerTest {
    @Test
    void theSmallestFaultyRequestIsLeft() {
        ScheduleRequest request = RandomProject.generate(3);
        ScheduleRequest small = Shrinker.shrink(request, smaller -> smaller.getActivities().stream()
                .anyMatch(a -> a.getId().equals("a1")));
        assertThat(small.getActivities()).singleElement().satisfies(left -> {
            assertThat(left.getId()).isEqualTo("a1");
            assertThat(left.getDemands()).isEmpty();
        });
        assertThat(small.getLags()).isEmpty();
        assertThat(request).isEqualTo(RandomProject.generate(3));
    }
}
