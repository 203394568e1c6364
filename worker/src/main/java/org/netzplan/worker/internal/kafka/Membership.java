package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import org.netzplan.worker.internal.health.Failures;
import org.netzplan.worker.internal.health.Health.Concern;
import org.netzplan.worker.internal.health.Reminder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The Kafka thread's life: it waits for the broker and the registry, and then runs one session after another. */
public final class Membership {
    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);
    private static final String ADMIN_THREAD = "kafka-admin-client-thread";
    private static final long RETRY_MS = 500;

    private final Parts parts;
    private final Reminder brokerGone = new Reminder(LOG);
    private final Reminder registryGone = new Reminder(LOG);

    public Membership(Parts parts) {
        this.parts = parts;
    }

    /** Runs until the worker stops. It throws only what an operator must mend. */
    public void run() throws ExecutionException, InterruptedException, RegistryException {
        while (!parts.vitals().isStopping()) {
            Admin admin = null;
            try {
                Map<String, Uuid> topics;
                try {
                    admin = Admin.create(parts.settings().clients().admin());
                    parts.vitals().need(ADMIN_THREAD);
                    topics = Topics.ensure(admin, parts.settings());
                } catch (KafkaException | ExecutionException e) {
                    if (!Failures.mayPass(e)) {
                        throw e;
                    }
                    pause(brokerGone, "the Kafka broker at " + parts.settings().connection.bootstrapServers, e);
                    continue;
                }
                if (registerEventSchema()) {
                    parts.health().report(Concern.BROKER, null);
                    Session.run(parts, admin, topics);
                }
            } finally {
                release(admin);
            }
        }
    }

    /** False if the worker stops first. */
    private boolean registerEventSchema() throws RegistryException, InterruptedException {
        while (!parts.vitals().isStopping()) {
            try {
                parts.replies().register();
                return true;
            } catch (RegistryException e) {
                if (e.isRefusal()) {
                    throw e;
                }
                parts.metrics().registryError();
                pause(registryGone, "the schema registry", e);
            }
        }
        return false;
    }

    private void pause(Reminder reminder, String awaited, Exception cause) throws InterruptedException {
        parts.health().turn();
        parts.health().report(Concern.BROKER, "waiting for " + awaited);
        reminder.warn("Waiting for " + awaited + ": "
                + parts.settings().connection.secrets().describe(cause));
        parts.vitals().awaitStop(RETRY_MS);
    }

    private void release(@Nullable Admin admin) {
        if (admin != null) {
            parts.vitals().spare(ADMIN_THREAD);
            admin.close(Duration.ZERO);
        }
    }
}
