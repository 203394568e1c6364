package org.netzplan.worker.internal.api.terms;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.connection.internal.api.Connection;
import org.netzplan.connection.internal.api.SettingSources;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.planner.internal.api.terms.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Everything an operator can set. Flags are added to a command as a mixin, and {@link #complete} checks them. */
public final class WorkerSettings {
    private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

    /** How much the worker logs. */
    public enum LogLevel {
        ERROR,
        WARN,
        INFO,
        DEBUG
    }

    /** Which earlier requests an event waits for. */
    public enum OrderBy {
        PARTITION,
        KEY
    }

    @Mixin
    public Connection connection = new Connection();

    @Option(names = "--group-id", paramLabel = "ID", description = "Workers of one group share the requests." + DEFAULT)
    public String groupId = "netzplan";

    @Option(
            names = "--dead-letters-topic",
            paramLabel = "NAME",
            description = "Where records go that are no request." + DEFAULT)
    public String deadLettersTopic = "netzplan.dead-letters";

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "For a missing topic of requests or events." + DEFAULT)
    public int partitions = Topic.PARTITIONS;

    @Option(
            names = "--replication-factor",
            paramLabel = "N",
            description = "For a missing topic. Default: the broker's.")
    public @Nullable Short replicationFactor;

    @Option(
            names = "--max-message-bytes",
            paramLabel = "N",
            description =
                    "The most that a missing topic gets as max.message.bytes; 0 leaves it to the broker." + DEFAULT)
    public int maxMessageBytes = Topic.EVENT_BYTES;

    @Option(
            names = "--order-by",
            paramLabel = "WHAT",
            description =
                    "An event waits for the earlier requests of its partition, or only of its key. Default: partition.")
    public OrderBy orderBy = OrderBy.PARTITION;

    @Option(names = "--threads", paramLabel = "N", description = "Solver threads. Default: one for each processor.")
    public int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--max-in-flight",
            paramLabel = "N",
            description = "Requests that are read and not yet committed." + DEFAULT)
    public int maxInFlight = 2_000;

    @Option(
            names = "--max-in-flight-bytes",
            paramLabel = "N",
            description = "The bytes of those requests, and again of their events." + DEFAULT)
    public long maxInFlightBytes = 64 << 20;

    @Option(
            names = "--max-effort",
            paramLabel = "N",
            description = "A request with a higher effort is rejected." + DEFAULT)
    public long maxEffort = 1_000_000;

    @Option(
            names = "--max-time-limit-ms",
            paramLabel = "MS",
            description = "A request with a higher timeLimitMs is rejected." + DEFAULT)
    public long maxTimeLimitMs = 600_000;

    @Option(
            names = "--warm-up-ms",
            paramLabel = "MS",
            description = "How long the solver practises before the worker is ready." + DEFAULT)
    public long warmUpMs = 2_000;

    @Option(
            names = "--stall-after-ms",
            paramLabel = "MS",
            description = "Work that waits so long with no progress makes the worker not ready." + DEFAULT)
    public long stallAfterMs = 60_000;

    @Option(
            names = "--http-host",
            paramLabel = "HOST",
            description = "The address for metrics and health; 0.0.0.0 means all." + DEFAULT)
    public String httpHost = "127.0.0.1";

    @Option(names = "--http-port", paramLabel = "P", description = "Their port; 0 takes a free one." + DEFAULT)
    public int httpPort = 8080;

    @Option(names = "--log-level", paramLabel = "LEVEL", description = "${COMPLETION-CANDIDATES}." + DEFAULT)
    public LogLevel logLevel = LogLevel.INFO;

    /** Fills every flag of the worker from the environment and the file, and refuses a key that is none of them. */
    public static final class Sources extends SettingSources {
        public Sources() {}

        Sources(Map<String, String> environment) {
            super(environment);
        }

        @Override
        protected boolean fills(String flag) {
            return !Set.of("--help", "--version", "--kafka").contains(flag);
        }

        @Override
        protected boolean allows(String key, CommandSpec command) {
            return !key.equals("config") && fills("--" + key) && command.findOption("--" + key) != null;
        }
    }

    /** The settings of a worker that runs inside another program. */
    public static WorkerSettings parse(Map<String, String> environment, String... flags) {
        WorkerSettings settings = new WorkerSettings();
        CommandLine command = new CommandLine(settings)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setDefaultValueProvider(new Sources(environment));
        command.parseArgs(flags);
        settings.complete(command.getCommandSpec());
        return settings;
    }

    /** Checks everything, once the flags are parsed. */
    public void complete(CommandSpec command) {
        connection.complete(command);
        try {
            check();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
    }

    public ClientProperties clients() {
        return new ClientProperties(connection, groupId);
    }

    private void check() {
        within("--partitions", partitions, 1, 10_000);
        within("--replication-factor", replicationFactor == null ? 1 : replicationFactor, 1, Short.MAX_VALUE);
        within("--threads", threads, 1, 1_024);
        within("--max-in-flight", maxInFlight, 1, 1_000_000);
        within("--max-in-flight-bytes", maxInFlightBytes, 1, 1L << 40);
        within("--max-effort", maxEffort, 1, Limits.EFFORT);
        within("--max-time-limit-ms", maxTimeLimitMs, 1, Limits.TIME_LIMIT_MS);
        within("--max-message-bytes", maxMessageBytes, 0, Integer.MAX_VALUE);
        within("--warm-up-ms", warmUpMs, 0, 60_000);
        within("--stall-after-ms", stallAfterMs, 1, Limits.TIME_LIMIT_MS);
        within("--http-port", httpPort, 0, 65_535);
        Topic.checkNames(connection.requestsTopic, connection.eventsTopic, deadLettersTopic);
        if (groupId.isBlank()) {
            throw new IllegalArgumentException("--group-id is blank; give a name");
        }
        clients().check();
    }

    private static void within(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(flag + " is " + value + "; use a value from " + least + " to " + most);
        }
    }
}
