package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.backlog.Standing;
import org.netzplan.worker.internal.backlog.Standing.Step;

/** Tells from one look after another which partitions have had work waiting with no solve and no commit, and why. */
final class Stalls {
    private static final String HANGING = "if it stays, see \"A hanging transaction\" in docs/operations.md";

    /**
     * @param stable where a read_committed consumer has to stop
     * @param written the end of the log, which lies beyond that while a transaction is open
     */
    record End(long stable, long written) {}

    /** @param mark changes with any progress */
    private record Quiet(long mark, long sinceNanos) {}

    private final Duration limit;
    private final Map<TopicPartition, End> knownEnds = new HashMap<>();
    private Map<TopicPartition, Quiet> before = Map.of();
    private Map<TopicPartition, Quiet> now = new HashMap<>();

    Stalls(Duration limit) {
        this.limit = limit;
    }

    /**
     * Returns a line for each stalled partition.
     *
     * @param outputs the partitions of the events topic, where an open transaction holds up every consumer
     * @param ends lacks the partitions that no leader answers for
     */
    List<String> find(
            List<Standing> standings,
            List<TopicPartition> outputs,
            Map<TopicPartition, End> ends,
            @Nullable String publishingTrouble,
            long nanos) {
        knownEnds.putAll(ends);
        before = now;
        now = new HashMap<>();
        List<String> found = new ArrayList<>();
        for (Standing standing : standings) {
            TopicPartition partition = standing.partition();
            End end = ends.get(partition);
            boolean waits = standing.step() == Step.RECALL || end == null || standing.lag(end.written) > 0;
            if (waits && standing.step() != Step.SOLVE && isStuck(partition, standing.commits(), nanos)) {
                found.add(partition + " has made no progress for " + seconds(partition, nanos) + " s, since "
                        + cause(standing, end, publishingTrouble));
            }
        }
        for (TopicPartition partition : outputs) {
            End end = ends.get(partition);
            if (end != null && end.stable < end.written && isStuck(partition, end.stable, nanos)) {
                found.add("no consumer has got past offset " + end.stable + " of " + partition + " for "
                        + seconds(partition, nanos) + " s, since a transaction is open there; " + HANGING);
            }
        }
        return found;
    }

    /** The offsets with no committed event, by the latest ends that are known. */
    long lag(List<Standing> standings) {
        return standings.stream()
                .mapToLong(standing -> standing.lag(knownEnds.getOrDefault(standing.partition(), new End(0, 0)).stable))
                .sum();
    }

    private boolean isStuck(TopicPartition partition, long mark, long nanos) {
        Quiet known = before.get(partition);
        Quiet quiet = known != null && known.mark == mark ? known : new Quiet(mark, nanos);
        now.put(partition, quiet);
        return nanos - quiet.sinceNanos >= limit.toNanos();
    }

    private long seconds(TopicPartition partition, long nanos) {
        return Duration.ofNanos(nanos - now.getOrDefault(partition, new Quiet(0, nanos)).sinceNanos)
                .toSeconds();
    }

    private static String cause(Standing standing, @Nullable End end, @Nullable String publishingTrouble) {
        return switch (standing.step()) {
            case RECALL ->
                "the group's offsets cannot be read: their coordinator is away, or a transaction on them is open; "
                        + HANGING;
            case FETCH -> whyNothingComes(standing, end);
            case AWAIT_THREAD, SOLVE -> "every solver thread is busy with other requests; add threads or workers";
            case AWAIT_REGISTRY -> "its next request waits for the schema registry";
            case AWAIT_HEAP -> "its next request waits for the heap that other solves hold; give the worker more";
            case COMMIT ->
                publishingTrouble == null
                        ? "a transaction is taking long: the link may be slow, or a broker away"
                        : "its events cannot be committed: " + publishingTrouble;
        };
    }

    private static String whyNothingComes(Standing standing, @Nullable End end) {
        if (end == null) {
            return "no leader answers for it";
        }
        return standing.lag(end.stable) == 0
                ? "a sender's transaction is open at offset " + end.stable + "; " + HANGING
                : "its records do not arrive: the link may be slow, or other partitions fill --max-in-flight";
    }
}
