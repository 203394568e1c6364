package org.netzplan.worker.internal.health;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a worker cannot do without: its own, and those that its libraries start. The death of one stops the
 * worker, so that none lingers without working. Thread-safe.
 */
public final class Vitals {
    private static final long CHECK_MS = 250;

    /** A library's thread joins the group of the thread that starts it. */
    private final ThreadGroup group = new ThreadGroup("netzplan");

    private final Set<String> needed = new HashSet<>();
    private final CountDownLatch stop = new CountDownLatch(1);
    private volatile @Nullable Throwable failure;

    /** The work of a thread. */
    public interface Task {
        void run() throws Exception;
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    public Thread start(String name, Task task) {
        Runnable guarded = () -> {
            try {
                task.run();
            } catch (Exception | Error e) {
                fail(e);
            }
        };
        Thread thread = new Thread(group, guarded, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** From now on a thread whose name starts so must be alive, if a vital thread has started one. */
    public synchronized void need(String name) {
        if (isAlive(name)) {
            needed.add(name);
        }
    }

    /** Call it before closing what owns the thread. */
    public synchronized void spare(String name) {
        needed.remove(name);
    }

    /** Checks the libraries' threads until the worker stops. */
    public void watch() throws InterruptedException {
        while (!awaitStop(CHECK_MS)) {
            check();
        }
    }

    public void stop() {
        stop.countDown();
    }

    public boolean isStopping() {
        return stop.getCount() == 0;
    }

    /** Whether the worker stopped in that time. */
    public boolean awaitStop(long millis) throws InterruptedException {
        return stop.await(millis, TimeUnit.MILLISECONDS);
    }

    /** What stopped the worker, unless it was asked to. */
    public @Nullable Throwable failure() {
        return failure;
    }

    /** It allocates nothing, since the heap may be what failed. */
    private synchronized void fail(Throwable cause) {
        if (!isStopping()) {
            failure = cause;
            stop();
        }
    }

    private synchronized void check() {
        for (String name : needed) {
            if (!isAlive(name)) {
                throw new IllegalStateException("The thread " + name + " has died");
            }
        }
    }

    private boolean isAlive(String name) {
        // With room for those that start meanwhile.
        Thread[] threads = new Thread[2 * group.activeCount() + 16];
        return Arrays.stream(threads, 0, group.enumerate(threads))
                .anyMatch(thread -> thread.getName().startsWith(name));
    }
}
