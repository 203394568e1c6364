package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

/** Damage that the decoder cannot see gives requests that nobody would write. None may make the planner throw. */
@Timeout(300)
class DamagedRequestsTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 2_000);

    @ParameterizedTest
    @ValueSource(strings = {"bakery", "footbridge", "machine-shop"})
    void areRefusedOrAnswered(String example) throws Exception {
        Codec<ScheduleRequest> codec = Codec.singleObject(MessageType.REQUEST);
        byte[] sound = codec.encode(
                Documents.requests(Path.of("../examples", example + ".json")).get(0));
        Random random = new Random(1);
        Set<Status> seen = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
            ScheduleRequest request;
            try {
                request = codec.decode(damaged);
            } catch (MalformedMessageException e) {
                continue;
            }
            request.getOptions().setEffort(1L);
            request.getOptions().setTimeLimitMs(null);
            assertThatCode(() -> seen.add(new Planner().plan(request).getStatus()))
                    .as("%s", request)
                    .doesNotThrowAnyException();
        }
        assertThat(seen).contains(Status.SCHEDULED, Status.REJECTED);
    }
}
