package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.RetriableException;
import org.netzplan.connection.internal.api.Connection;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, and leaves the others as they are. */
public final class Topics {
    private static final Logger LOG = LoggerFactory.getLogger(Topics.class);
    private static final int TIMEOUT_MS = 3_000;

    private Topics() {}

    public static void ensure(Admin admin, WorkerSettings settings) throws ExecutionException, InterruptedException {
        Connection connection = settings.connection;
        for (Topic topic : List.of(
                new Topic(connection.eventsTopic, settings.partitions, Topic.EVENT_BYTES),
                // A dead letter is a request with a few more headers.
                new Topic(settings.deadLettersTopic, 1, Topic.REQUEST_BYTES + (1 << 20)),
                new Topic(connection.requestsTopic, settings.partitions, Topic.REQUEST_BYTES))) {
            if (topic.createIfMissing(admin, settings.replicationFactor, Duration.ofMillis(TIMEOUT_MS))) {
                LOG.info("Created the topic {}", topic.name());
            } else {
                warnIfTight(admin, topic.name(), topic.maxMessageBytes());
            }
        }
    }

    /** Whether a failure at the start may pass: the broker, its name in DNS or its peers are not there yet. */
    public static boolean mayPass(Throwable failure) {
        return Failures.has(failure, RetriableException.class)
                || Failures.has(failure, InvalidReplicationFactorException.class)
                || Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("No resolvable bootstrap"));
    }

    private static void warnIfTight(Admin admin, String name, int bytes) throws InterruptedException {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, name);
        try {
            for (Config config : admin.describeConfigs(
                            List.of(topic), new DescribeConfigsOptions().timeoutMs(TIMEOUT_MS))
                    .all()
                    .get()
                    .values()) {
                ConfigEntry limit = config.get(Topic.SIZE_LIMIT);
                if (limit != null && Long.parseLong(limit.value()) < bytes) {
                    LOG.warn(
                            "The topic {} has {}={}; the largest projects need {}",
                            name,
                            Topic.SIZE_LIMIT,
                            limit.value(),
                            bytes);
                }
            }
        } catch (ExecutionException e) {
            LOG.debug("The size limit of {} cannot be read", name, e);
        }
    }
}
