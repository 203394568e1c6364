package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;
import org.netzplan.connection.internal.api.TopicInquiry;
import org.netzplan.worker.internal.backlog.Standing;
import org.netzplan.worker.internal.health.Health.Concern;
import org.netzplan.worker.internal.health.Reminder;
import org.netzplan.worker.internal.kafka.Stalls.End;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks at the topics every few seconds, and reports the lag, a broker that is gone and partitions that stall. It asks
 * the broker itself, since the consumer's figures stand still just when they matter.
 */
final class Lookout {
    private static final Logger LOG = LoggerFactory.getLogger(Lookout.class);
    private static final long INTERVAL_MS = 2_000;
    private static final int TIMEOUT_MS = 5_000;
    /** How long a topic must be unknown to count as deleted, rather than as too new for the broker that answers. */
    private static final Duration UNKNOWN_GRACE = Duration.ofSeconds(1);

    private final Parts parts;
    private final Admin admin;
    private final Map<String, Uuid> topics;
    private final Supplier<@Nullable String> publishingTrouble;
    private final Stalls stalls;
    private final Reminder brokerGone = new Reminder(LOG);
    private final Reminder stalled = new Reminder(LOG);
    /** The partitions that this worker writes to. */
    private final List<TopicPartition> outputs = new ArrayList<>();

    private boolean wasStalled;

    Lookout(Parts parts, Admin admin, Map<String, Uuid> topics, Supplier<@Nullable String> publishingTrouble) {
        this.parts = parts;
        this.admin = admin;
        this.topics = topics;
        this.publishingTrouble = publishingTrouble;
        stalls = new Stalls(Duration.ofMillis(parts.settings().stallAfterMs));
    }

    /** Runs until it is interrupted, or a topic has been deleted. */
    void run() {
        try {
            while (areTheTopicsTheSame()) {
                judgeProgress();
                Thread.sleep(Math.min(INTERVAL_MS, Math.max(100, parts.settings().stallAfterMs / 4)));
            }
        } catch (InterruptedException e) {
            LOG.debug("The lookout has stopped");
        } finally {
            parts.health().progress(0, 0);
            parts.health().report(Concern.PROGRESS, null);
        }
    }

    private boolean areTheTopicsTheSame() throws InterruptedException {
        outputs.clear();
        for (String name : topics.keySet()) {
            try {
                Optional<TopicDescription> topic = new TopicInquiry(admin, name, Duration.ofMillis(TIMEOUT_MS))
                        .describe(UNKNOWN_GRACE)
                        .filter(found -> found.topicId().equals(topics.get(name)));
                if (topic.isEmpty()) {
                    return deleted(name);
                }
                if (name.equals(parts.settings().connection.eventsTopic)) {
                    topic.get().partitions().forEach(each -> outputs.add(new TopicPartition(name, each.partition())));
                }
            } catch (ExecutionException e) {
                parts.health().report(Concern.BROKER, "waiting for the broker");
                brokerGone.warn("Waiting for the Kafka broker at " + parts.settings().connection.bootstrapServers + ": "
                        + parts.settings().connection.secrets().describe(e));
                return true;
            }
        }
        parts.health().report(Concern.BROKER, null);
        return true;
    }

    private boolean deleted(String topic) {
        LOG.warn("The topic {} was deleted. The worker starts over, and creates it if it is still missing", topic);
        parts.health().report(Concern.BROKER, "the topic " + topic + " was deleted");
        return false;
    }

    private void judgeProgress() throws InterruptedException {
        List<TopicPartition> partitions = new ArrayList<>(outputs);
        parts.backlog().standings().forEach(standing -> partitions.add(standing.partition()));
        Map<TopicPartition, End> ends = ends(partitions);
        List<Standing> standings = parts.backlog().standings();
        List<String> found = stalls.find(standings, outputs, ends, publishingTrouble.get(), System.nanoTime());
        parts.health().progress(stalls.lag(standings), found.size());
        parts.health().report(Concern.PROGRESS, found.isEmpty() ? null : "stalled: " + found.get(0));
        if (!found.isEmpty()) {
            stalled.warn("Stalled: " + String.join("; ", found));
        } else if (wasStalled) {
            LOG.info("No partition is stalled any longer");
        }
        wasStalled = !found.isEmpty();
    }

    /** Those that a leader answers for. */
    private Map<TopicPartition, End> ends(List<TopicPartition> partitions) throws InterruptedException {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        ListOffsetsResult written = admin.listOffsets(
                latest, new ListOffsetsOptions(IsolationLevel.READ_UNCOMMITTED).timeoutMs(TIMEOUT_MS));
        ListOffsetsResult stable =
                admin.listOffsets(latest, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs(TIMEOUT_MS));
        Map<TopicPartition, End> ends = new HashMap<>();
        for (TopicPartition partition : partitions) {
            try {
                ends.put(
                        partition,
                        new End(
                                stable.partitionResult(partition).get().offset(),
                                written.partitionResult(partition).get().offset()));
            } catch (ExecutionException e) {
                LOG.debug("The end of {} is not known", partition);
            }
        }
        return ends;
    }
}
