package org.netzplan.connection.internal.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/**
 * A topic as Netzplan creates it, large enough for what is under the limits.
 *
 * @param maxMessageBytes 0 for the broker's default
 */
public record Topic(String name, int partitions, int maxMessageBytes) {
    public static final String SIZE_LIMIT = "max.message.bytes";
    public static final int PARTITIONS = 12;
    /** A value of 16 MiB, with room for its key and headers. */
    public static final int REQUEST_BYTES = 17 << 20;
    /** A dead letter is a request with a few more headers. */
    public static final int DEAD_LETTER_BYTES = 18 << 20;
    /** An event repeats its request's ids and demands, and adds times to each activity. */
    public static final int EVENT_BYTES = 48 << 20;

    public static Topic requests(String name) {
        return new Topic(name, PARTITIONS, REQUEST_BYTES);
    }

    public static Topic events(String name) {
        return new Topic(name, PARTITIONS, EVENT_BYTES);
    }

    public static void checkNames(String... names) {
        List<String> topics = List.of(names);
        if (Set.copyOf(topics).size() < topics.size()
                || !topics.stream().allMatch(name -> name.matches("[\\w.-]{1,249}"))) {
            throw new IllegalArgumentException(
                    "The topics " + topics + " need different names of letters, digits, '.', '_' and '-'");
        }
    }

    /**
     * A topic that is ready for use.
     *
     * @param id tells it from a later one of the same name
     * @param created whether it was missing, and this client created it
     */
    public record Ready(Uuid id, boolean created) {}

    /**
     * Creates the topic unless it is there. Asking first needs no right to create topics.
     *
     * @param replicas null for the broker's default
     * @param patience how long to wait for an answer, and for the brokers to learn of the topic
     */
    public Ready createIfMissing(Admin admin, @Nullable Short replicas, Duration patience)
            throws ExecutionException, InterruptedException {
        TopicInquiry inquiry = new TopicInquiry(admin, name, patience);
        Optional<TopicDescription> found = inquiry.describe(Duration.ZERO);
        boolean created = false;
        if (found.isEmpty()) {
            created = create(admin, replicas);
            found = inquiry.describe(patience);
        }
        TopicDescription topic = found.orElseThrow(() -> new UnknownTopicOrPartitionException(
                "The topic " + name + " was created, but the broker does not know it yet"));
        inquiry.awaitLeaders(topic);
        return new Ready(topic.topicId(), created);
    }

    private boolean create(Admin admin, @Nullable Short replicas) throws ExecutionException, InterruptedException {
        NewTopic topic = new NewTopic(name, Optional.of(partitions), Optional.ofNullable(replicas))
                .configs(maxMessageBytes == 0 ? Map.of() : Map.of(SIZE_LIMIT, Integer.toString(maxMessageBytes)));
        try {
            admin.createTopics(List.of(topic)).all().get();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TopicExistsException) {
                return false;
            }
            if (e.getCause() instanceof PolicyViolationException
                    || e.getCause() instanceof InvalidRequestException
                    || (e.getCause() != null && e.getCause().getClass() == InvalidConfigurationException.class)) {
                throw new ExecutionException(new KafkaException(
                        "Kafka refuses to create the topic " + name + " with " + partitions + " partitions and "
                                + topic.configs() + ". Hosted Kafka often allows less: start a worker with a lower "
                                + "--max-message-bytes or --partitions, or create the topic yourself",
                        e.getCause()));
            }
            throw e;
        }
    }
}
