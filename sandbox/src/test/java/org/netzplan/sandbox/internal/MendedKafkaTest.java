package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.metadata.PartitionRecord;
import org.apache.kafka.common.metadata.TopicRecord;
import org.apache.kafka.common.network.ListenerName;
import org.apache.kafka.image.MetadataDelta;
import org.apache.kafka.image.MetadataProvenance;
import org.apache.kafka.metadata.KRaftMetadataCache;
import org.apache.kafka.metadata.LeaderConstants;
import org.apache.kafka.server.common.KRaftVersion;
import org.junit.jupiter.api.Test;

class MendedKafkaTest {
    /** The only partition that exists is number 0, and it has no leader. */
    private static Optional<Node> leader(KRaftMetadataCache cache, int partition) {
        Uuid topic = Uuid.randomUuid();
        MetadataDelta delta = new MetadataDelta.Builder().build();
        delta.replay(new TopicRecord().setName("events").setTopicId(topic));
        delta.replay(new PartitionRecord()
                .setTopicId(topic)
                .setPartitionId(0)
                .setReplicas(List.of(1))
                .setIsr(List.of(1))
                .setLeader(LeaderConstants.NO_LEADER));
        cache.setImage(delta.apply(MetadataProvenance.EMPTY));
        return cache.getPartitionLeaderEndpoint("events", partition, new ListenerName("CLIENTS"));
    }

    @Test
    void aPartitionWithNoLeaderIsToldFromADeletedOne() {
        KRaftMetadataCache mended = new MendedKafka.Leaders(1, () -> KRaftVersion.KRAFT_VERSION_0);
        assertThat(leader(mended, 0)).contains(Node.noNode());
        assertThat(leader(mended, 1)).isEmpty();
    }

    @Test
    void kafkaStillNeedsTheMend() {
        assertThat(leader(new KRaftMetadataCache(1, () -> KRaftVersion.KRAFT_VERSION_0), 0))
                .as("Kafka has fixed KAFKA-20734, so KafkaRaftServer can replace MendedKafka")
                .isEmpty();
    }
}
