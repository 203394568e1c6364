package org.netzplan.worker.internal.health;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Whether the worker is alive, and whether it can take work. Thread-safe. */
public final class Health {
    /** Longer than any wait of the Kafka thread. */
    private static final long STUCK_NANOS = TimeUnit.MINUTES.toNanos(2);

    /** What can keep a worker from being ready. An earlier one explains the later ones. */
    public enum Concern {
        LIFE,
        BROKER,
        PROGRESS,
        GROUP,
        TRANSACTIONS,
        WARM_UP
    }

    private final Map<Concern, String> obstacles = new EnumMap<>(Map.of(Concern.GROUP, "starting"));
    private volatile long lastTurn = System.nanoTime();
    private volatile long lag;
    private volatile int stalled;

    /** Notes a turn of the Kafka thread. */
    public void turn() {
        lastTurn = System.nanoTime();
    }

    public boolean isLive() {
        return System.nanoTime() - lastTurn < STUCK_NANOS;
    }

    /** Notes what stands in the way of a concern, or with null that nothing does. */
    public synchronized void report(Concern concern, @Nullable String obstacle) {
        obstacles.compute(concern, (key, former) -> obstacle);
    }

    /** Null if the worker is ready. */
    public synchronized @Nullable String obstacle() {
        return obstacles.values().stream().findFirst().orElse(null);
    }

    /** The offsets of this worker's partitions that have no committed event. */
    public long lag() {
        return lag;
    }

    /** The partitions that make no progress. */
    public int stalled() {
        return stalled;
    }

    public void progress(long laggingOffsets, int stalledPartitions) {
        lag = laggingOffsets;
        stalled = stalledPartitions;
    }
}
