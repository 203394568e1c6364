package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.netzplan.connection.internal.api.Connection;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing, and leaves the others as they are. */
final class Topics {
    private static final Logger LOG = LoggerFactory.getLogger(Topics.class);
    private static final int TIMEOUT_MS = 3_000;

    private Topics() {}

    /** Returns the topics by their ids, which tell them from later ones of the same name. */
    static Map<String, Uuid> ensure(Admin admin, WorkerSettings settings)
            throws ExecutionException, InterruptedException {
        Connection connection = settings.connection;
        int most = settings.maxMessageBytes;
        List<Topic> topics = List.of(
                new Topic(connection.eventsTopic, settings.partitions, most),
                new Topic(settings.deadLettersTopic, 1, Math.min(most, Topic.DEAD_LETTER_BYTES)),
                new Topic(connection.requestsTopic, settings.partitions, Math.min(most, Topic.REQUEST_BYTES)));
        Map<String, Uuid> ids = new HashMap<>();
        for (Topic topic : topics) {
            Topic.Ready ready = topic.createIfMissing(admin, settings.replicationFactor, Duration.ofMillis(TIMEOUT_MS));
            ids.put(topic.name(), ready.id());
            if (ready.created()) {
                LOG.info("Created the topic {}", topic.name());
            } else {
                warnIfTight(admin, topic.name(), topic.maxMessageBytes());
            }
        }
        return ids;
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
