package org.netzplan.worker.internal.health;

import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;

/** Warns of a lasting trouble at once, and then only now and then. Thread-safe. */
public final class Reminder {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final Logger log;
    private long due = System.nanoTime();

    public Reminder(Logger log) {
        this.log = log;
    }

    public synchronized void warn(String message) {
        if (System.nanoTime() - due >= 0) {
            due = System.nanoTime() + INTERVAL_NANOS;
            log.warn(message);
        }
    }
}
