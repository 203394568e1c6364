package org.netzplan.worker.internal.metrics;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Whether the worker is alive, and whether it can take work. Written by the Kafka thread, read by any. */
public final class Health {
    /** Longer than any wait of the Kafka thread. */
    private static final long STUCK_NANOS = TimeUnit.MINUTES.toNanos(2);

    private volatile long lastTurn = System.nanoTime();
    private volatile @Nullable String obstacle = "starting";
    private volatile long lag;

    /** Notes a turn of the Kafka thread, and what keeps the worker from working, if anything. */
    public void turn(@Nullable String obstacle) {
        lastTurn = System.nanoTime();
        this.obstacle = obstacle;
    }

    public boolean isLive() {
        return System.nanoTime() - lastTurn < STUCK_NANOS;
    }

    /** Null if the worker is ready. */
    public @Nullable String obstacle() {
        return obstacle;
    }

    /** The offsets of this worker's partitions that have no committed event. */
    public long lag() {
        return lag;
    }

    public void lag(long offsets) {
        lag = offsets;
    }
}
