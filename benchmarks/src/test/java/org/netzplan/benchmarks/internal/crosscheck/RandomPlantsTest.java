package org.netzplan.benchmarks.internal.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netzplan.benchmarks.internal.projects.RandomPlant;
import org.netzplan.benchmarks.internal.projects.Records;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleRequest;

/** A sample of {@code benchmarks/run crosscheck}. */
class RandomPlantsTest {
    private static final long PEER_MILLIS = 600_000;

    @Test
    void cpSatConfirmsEveryAnswerOfAuto() {
        for (long seed = 0; seed < 300; seed++) {
            Trial trial = Trial.of(RandomPlant.generate(seed), PEER_MILLIS);
            assertThat(trial.finding()).as("seed %d: %s", seed, trial.answer()).isEqualTo(Judgement.CONFIRMED);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "CONTRACTION"})
    void onePassSaysNothingFalse(Method method) {
        for (long seed = 300; seed < 340; seed++) {
            ScheduleRequest request = RandomPlant.generate(seed);
            request.getOptions().setMethod(method);
            Trial trial = Trial.of(request, PEER_MILLIS);
            assertThat(trial.finding().wrong()).as("seed %d: %s", seed, trial).isFalse();
        }
    }

    @Test
    void theSampleHasEveryFeature() {
        Set<String> used = new HashSet<>();
        LongStream.range(0, 300)
                .mapToObj(RandomPlant::generate)
                .forEach(request -> Records.forEachField(request, (record, field) -> {
                    Object value = record.get(field.pos());
                    if (value != null && !value.equals(List.of())) {
                        used.add(field.name());
                    }
                }));
        assertThat(used)
                .contains(
                        "alternatives",
                        "pools",
                        "changeovers",
                        "initialFamily",
                        "receipts",
                        "consumes",
                        "downtimes",
                        "overtime",
                        "holidays",
                        "reservations",
                        "max",
                        "transferLot",
                        "maxWait",
                        "pins",
                        "fixedStart",
                        "deadline",
                        "due",
                        "now");
    }
}
