package org.netzplan.sandbox.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import kafka.server.BrokerServer;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.Server;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.network.ListenerName;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.KRaftMetadataCache;
import org.apache.kafka.metadata.bootstrap.BootstrapMetadata;
import org.apache.kafka.metadata.properties.MetaPropertiesEnsemble;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.apache.kafka.server.common.KRaftVersion;
import org.slf4j.LoggerFactory;
import scala.Tuple2;

/**
 * A Kafka node that is broker and controller, without the fault KAFKA-20734.
 *
 * <p>In Kafka 4.3 and 4.4.0 the transaction coordinator takes a partition with no leader for a deleted one, and writes
 * no commit marker to it. That transaction then stays open for good. A lone broker leads nothing for a moment at each
 * start, just when it completes the transactions of its last run. An older Kafka cannot open the data of this one, so
 * the fault is mended here. Once Kafka has the fix, {@link KafkaRaftServer} replaces this class.
 */
final class MendedKafka implements AutoCloseable {
    private final ControllerServer controller;
    private final BrokerServer broker;

    /** Returns when the node takes clients. */
    MendedKafka(KafkaConfig config) {
        Tuple2<MetaPropertiesEnsemble, BootstrapMetadata> stored =
                KafkaRaftServer.initializeLogDirs(config, LoggerFactory.getLogger(KafkaRaftServer.class), "");
        SharedServer shared = new SharedServer(
                config,
                stored._1(),
                Time.SYSTEM,
                Server.initializeMetrics(
                        config, Time.SYSTEM, stored._1().clusterId().orElseThrow()),
                CompletableFuture.completedFuture(
                        QuorumConfig.parseVoterConnections(config.quorumConfig().voters())),
                List.of(),
                new StandardFaultHandlerFactory(),
                ServerSocketFactory.INSTANCE);
        controller = new ControllerServer(shared, KafkaRaftServer.configSchema(), stored._2());
        broker = new BrokerServer(shared) {
            /** Under our name it would log as much as we do. */
            @Override
            public String loggerName() {
                return BrokerServer.class.getName();
            }

            /** Scala's setter, by which the starting broker installs its cache. */
            @Override
            public void metadataCache_$eq(KRaftMetadataCache faulty) {
                super.metadataCache_$eq(new Leaders(
                        config.nodeId(), () -> shared.raftManager().client().kraftVersion()));
            }
        };
        controller.startup();
        broker.startup();
    }

    @Override
    public void close() {
        broker.shutdown();
        controller.shutdown();
        broker.awaitShutdown();
        controller.awaitShutdown();
    }

    /** Answers as Kafka did up to 4.2: "no node" makes the coordinator wait for a leader, and nothing means deleted. */
    static final class Leaders extends KRaftMetadataCache {
        Leaders(int node, Supplier<KRaftVersion> version) {
            super(node, version);
        }

        @Override
        public Optional<Node> getPartitionLeaderEndpoint(String topic, int partition, ListenerName listener) {
            return super.getPartitionLeaderEndpoint(topic, partition, listener).or(() -> Optional.of(Node.noNode())
                    .filter(none -> contains(new TopicPartition(topic, partition))));
        }
    }
}
