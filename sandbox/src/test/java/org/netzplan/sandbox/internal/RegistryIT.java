package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netzplan.sandbox.internal.RegistryUser.entry;
import static org.netzplan.sandbox.internal.RegistryUser.framed;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Framing;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;
import org.netzplan.schemas.internal.api.terms.RegistryException;

/** Outages, refusals, and the ways in which registries differ. */
class RegistryIT extends RegistryContract {
    private MockRegistry registry;

    @BeforeEach
    void startRegistry() throws IOException {
        registry = closing(new MockRegistry());
    }

    @Override
    RegistryUser user() {
        return new RegistryUser(registry.url());
    }

    @Test
    void aSchemaIsFetchedOnceByItsIdOrItsGuid() throws Exception {
        int own = ownSchema();
        Codec<ScheduleRequest> requests = requests();
        for (int round = 0; round < 2; round++) {
            assertThat(requests.decode(OWN_BODY, guidHeader(MockRegistry.guid(own))))
                    .isEqualTo(requests.decode(framed(own, OWN_BODY)));
        }
        assertThat(registry.calls)
                .containsOnlyOnce("GET /schemas/ids/" + own, "GET /schemas/guids/" + MockRegistry.guid(own));
    }

    @Test
    void aRegistryThatIsDownIsWaitedFor() throws Exception {
        int own = ownSchema();
        registry.calls.clear();
        registry.outage = 503;
        var worker = closing(stage.worker(PLANNER, user().flags()));
        Await.until("a second try", () -> registry.calls.size() > 1);
        assertThat(worker.isReady()).isFalse();
        registry.outage = 0;
        Await.until("a ready worker", worker::isReady);

        registry.outage = 500;
        send(0, framed(own, OWN_BODY));
        for (int status : List.of(500, 404, 403, 401, 200)) {
            registry.outage = status;
            int calls = registry.calls.size();
            Await.until("another try", () -> registry.calls.size() > calls);
        }
        assertThat(stage.drain(stage.events())).isEmpty();
        registry.outage = 0;
        assertThat(takeEvents(1)).extracting(ScheduleEvent::getStatus).containsExactly(Status.SCHEDULED);
    }

    @Test
    void aForbiddenIdIsUnknownIfOtherSchemasCanBeRead() throws Exception {
        registry.hidesUnknownIds = true;
        Codec<ScheduleRequest> requests = requests();
        assertUnknown(requests, "with no subject for the requests");
        int id = user().register(stage.requests() + "-value", entry(ReleaseOneClient.REQUEST));
        assertUnknown(requests, "with that subject");
        requests.decode(framed(id, ReleaseOneClient.body(ReleaseOneClient.request(3))));
        assertUnknown(requests, "after a schema was read");
    }

    private static void assertUnknown(Codec<ScheduleRequest> requests, String when) {
        assertThatThrownBy(() -> requests.decode(framed(999, OWN_BODY)), when)
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContainingAll("unknown schema", "999");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void rightsThatAreLostForSoManyCallsCostNoRequest(int calls) throws Exception {
        byte[] value = framed(ownSchema(), OWN_BODY);
        Codec<ScheduleRequest> requests = requests();
        registry.forbidden.set(calls);
        assertThatThrownBy(() -> requests.decode(value)).isInstanceOf(RegistryException.class);
        registry.forbidden.set(0);
        assertThat(requests.decode(value).getRequestId()).isEqualTo("r");
    }

    /** Karapace refuses with 40401, as if the subject did not exist. */
    @ParameterizedTest
    @ValueSource(ints = {403, 40401})
    void aUserWhoMayOnlyReadLooksTheSchemaUp(int refusal) throws IOException {
        ScheduleEvent event = Events.unresolved("r", "");
        registry.refusal = refusal;
        assertThatThrownBy(events()::register)
                .isInstanceOfSatisfying(RegistryException.class, fault -> assertThat(fault.isRefusal())
                        .isTrue());
        registry.refusal = 0;
        byte[] registered = events().encode(event, 1);

        registry.refusal = refusal;
        Codec<ScheduleEvent> reader = events();
        reader.register();
        assertThat(reader.encode(event, reader.answerVersion(1))).isEqualTo(registered);
        assertThatThrownBy(() -> reader.answerVersion(2)).hasMessageContaining("version 2 of ScheduleEvent.avsc");
    }

    @Test
    void aRefusalAtTheStartIsFatalAndShowsNoPassword() throws Exception {
        RegistryAddress wrong = new RegistryAddress(registry.url().replace("//", "//erp:not-this@"), null);
        assertThatThrownBy(new Codec<>(MessageType.EVENT, Framing.CONFLUENT, wrong, stage.events())::register)
                .hasMessageContaining("401")
                .hasMessageNotContaining("not-this");
        RegistryAddress right = new RegistryAddress(
                registry.url().replace("//", "//" + MockRegistry.USER + ":" + MockRegistry.PASSWORD + "@"), null);
        registry.refusal = 409;
        assertThatThrownBy(new Codec<>(MessageType.EVENT, Framing.CONFLUENT, right, stage.events())::register)
                .hasMessageContaining("409");
        var worker = closing(stage.worker(PLANNER, user().flags()));
        worker.awaitStop();
        assertThat(worker.failure().orElseThrow()).contains("409");
    }
}
