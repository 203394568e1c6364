package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Envelope;
import org.netzplan.schemas.internal.api.Framing;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.worker.internal.api.terms.Planning;

/** In which version of the schemas a worker reads and answers. */
class VersionsIT extends OnKafka {
    private static final Codec<ScheduleRequest> REQUESTS = Codec.singleObject(MessageType.REQUEST);
    private static final Codec<ScheduleEvent> EVENTS = Codec.singleObject(MessageType.EVENT);
    private static final Planning ECHO =
            (request, version, cancelled) -> Events.unresolved(request.getRequestId(), "planned for " + version);

    private List<Envelope<ScheduleEvent>> take(int count) {
        return stage.take(stage.events(), count).stream()
                .map(record -> EVENTS.open(record.value(), null).join())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"--framing=single-object, 1, 2, 1", "--event-version=1, 1, 1, 1", "--event-version=2, 2, 2, 2"})
    void anEventHasTheVersionOfItsRequestUnlessTheOperatorFixesIt(String flag, int forOne, int forTwo, int forJunk)
            throws IOException {
        worker(ECHO, flag);
        send(0, REQUESTS.encode(project("one"), 1));
        send(0, REQUESTS.encode(project("two"), 2));
        send(0, new byte[] {1, 2, 3});

        List<Envelope<ScheduleEvent>> events = take(3);
        assertThat(events).extracting(Envelope::version).containsExactly(forOne, forTwo, forJunk);
        assertThat(events.get(0).read().getMessage()).isEqualTo("planned for " + forOne);
        assertThat(events.get(1).read().getMessage()).isEqualTo("planned for " + forTwo);
    }

    @ParameterizedTest
    @CsvSource({"--threads=1, 1, 2", "--request-version=2, 2, 1"})
    void rawMeansVersionOneUntilTheOperatorSaysOtherwise(String flag, int version, int other) throws IOException {
        worker(ECHO, "--framing=raw", flag);
        Codec<ScheduleRequest> requests = new Codec<>(MessageType.REQUEST, Framing.RAW, null, "");
        send(0, requests.encode(project("right"), version));
        send(0, requests.encode(project("wrong"), other));

        Codec<ScheduleEvent> events = new Codec<>(MessageType.EVENT, Framing.RAW, null, "", version);
        var records = stage.take(stage.events(), 2);
        assertThat(events.decode(records.get(0).value()).getMessage()).isEqualTo("planned for " + version);
        assertThat(events.decode(records.get(1).value()).getErrors().get(0).getMessage())
                .contains("--request-version");
    }

    @Test
    void aSenderOfALaterVersionIsToldThatTheWorkersNeedAnUpgrade() throws IOException {
        worker(ECHO);
        byte[] later = REQUESTS.encode(project("later"), MessageType.LATEST);
        // Another fingerprint is all that a worker can see of a schema that it lacks.
        later[5]++;
        send(0, later);

        Envelope<ScheduleEvent> event = take(1).get(0);
        assertThat(event.version()).isEqualTo(1);
        assertThat(event.read().getStatus()).isEqualTo(Status.REJECTED);
        assertThat(event.read().getErrors().get(0).getMessage()).contains("the workers need an upgrade");
    }
}
