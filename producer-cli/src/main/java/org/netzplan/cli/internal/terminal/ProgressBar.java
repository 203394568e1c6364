package org.netzplan.cli.internal.terminal;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** A bar on standard error, once a batch has taken long enough to need one. */
public final class ProgressBar {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int WIDTH = 30;

    private final boolean wanted = Terminal.isTerminal(2) && !"dumb".equals(System.getenv("TERM"));
    private final long began = System.nanoTime();
    private boolean visible;

    public void show(int done, int total) {
        long elapsed = System.nanoTime() - began;
        if (wanted && elapsed > QUIET_NANOS) {
            Terminal.write(System.err, "\r" + bar(done, total, Duration.ofNanos(elapsed)) + "\033[K");
            visible = true;
        }
    }

    public void clear() {
        if (visible) {
            Terminal.write(System.err, "\r\033[K");
            visible = false;
        }
    }

    /** A file may hold many requests, so the total is only a guess until it is passed. */
    static String bar(int done, int total, Duration elapsed) {
        if (done == 0 || done >= total) {
            return done + " done";
        }
        int filled = (int) ((long) WIDTH * done / total);
        long left = elapsed.multipliedBy(total - done).dividedBy(done).toSeconds();
        return String.format(
                Locale.ROOT,
                "[%s%s] %d/%d, %d:%02d left",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                done,
                total,
                left / 60,
                left % 60);
    }
}
