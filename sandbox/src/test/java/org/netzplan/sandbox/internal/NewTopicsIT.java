package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsResult;
import org.apache.kafka.clients.admin.ForwardingAdmin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicCollection;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.connection.internal.api.TopicInquiry;
import org.netzplan.sandbox.internal.rig.Await;

/** The controller confirms a new topic before the brokers know it, and each of them learns of it in its own time. */
class NewTopicsIT extends OnKafka {
    private static final String UNKNOWN = "never-created";

    /** Gives its first answers as a broker does that is behind, by asking the real one about another topic. */
    private static final class Behind extends ForwardingAdmin {
        final List<Integer> partitionsAwaited = new ArrayList<>();
        int staleDescriptions;
        int staleOffsets;
        boolean askedForOffsetsTooEarly;

        Behind(String address) {
            super(Map.of("bootstrap.servers", address));
        }

        @Override
        public DescribeTopicsResult describeTopics(TopicCollection topics, DescribeTopicsOptions options) {
            return super.describeTopics(
                    staleDescriptions-- > 0 ? TopicCollection.ofTopicNames(List.of(UNKNOWN)) : topics, options);
        }

        @Override
        public ListOffsetsResult listOffsets(Map<TopicPartition, OffsetSpec> ends, ListOffsetsOptions options) {
            askedForOffsetsTooEarly |= staleDescriptions > 0;
            if (staleOffsets-- > 0) {
                return super.listOffsets(Map.of(new TopicPartition(UNKNOWN, 0), OffsetSpec.latest()), options);
            }
            partitionsAwaited.add(ends.size());
            return super.listOffsets(ends, options);
        }
    }

    private Behind behind(int staleDescriptions, int staleOffsets) throws IOException {
        Behind admin = closing(new Behind(address()));
        admin.staleDescriptions = staleDescriptions;
        admin.staleOffsets = staleOffsets;
        return admin;
    }

    /** Kafka's client would log that question as an error. */
    @Test
    void noOffsetsAreAskedOfABrokerThatDoesNotKnowTheTopicYet() throws Exception {
        Behind admin = behind(4, 0);
        new Topic(stage.requests(), 2, 0).createIfMissing(admin, null, Await.PATIENCE);

        assertThat(admin.askedForOffsetsTooEarly).isFalse();
        assertThat(admin.partitionsAwaited).containsExactly(2);
    }

    @Test
    void theLeadersAreAwaitedThoughAnotherBrokerIsFurtherBehind() throws Exception {
        Behind admin = behind(0, 2);
        new Topic(stage.requests(), 2, 0).createIfMissing(admin, null, Await.PATIENCE);

        assertThat(admin.partitionsAwaited).containsExactly(2);
    }

    @Test
    void aTopicThatAnotherHasJustCreatedIsAwaitedWithItsOwnPartitions() throws Exception {
        stage.create(new Topic(stage.requests(), 3, 0));
        Behind admin = behind(1, 0);
        new Topic(stage.requests(), 2, 0).createIfMissing(admin, null, Await.PATIENCE);

        assertThat(admin.partitionsAwaited).containsExactly(3);
    }

    @Test
    void aTopicIsMissingOnlyIfItStaysUnknown() throws Exception {
        stage.create(new Topic(stage.requests(), 1, 0));

        assertThat(new TopicInquiry(behind(3, 0), stage.requests(), Await.PATIENCE).describe(Await.PATIENCE))
                .isPresent();
        assertThat(new TopicInquiry(behind(0, 0), UNKNOWN, Await.PATIENCE).describe(Duration.ofMillis(50)))
                .isEmpty();
    }
}
