package org.netzplan.schemas.internal.registry;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.avro.Schema;

/**
 * Fetches schemas on threads of its own, and keeps what was made of them. Those who ask for one id at the same time
 * share a call. A failure is not kept, since a schema may be registered later. Thread-safe.
 */
public final class Lookups<R> {
    private static final int CACHED_SCHEMAS = 1_000;
    private static final int THREADS = 4;

    private final SchemaRegistry registry;
    private final Function<Schema, R> compile;
    private final Map<SchemaId, CompletableFuture<R>> byId = new ConcurrentHashMap<>();
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "netzplan-registry");
                thread.setDaemon(true);
                return thread;
            });

    public Lookups(SchemaRegistry registry, Function<Schema, R> compile) {
        this.registry = registry;
        this.compile = compile;
        threads.allowCoreThreadTimeOut(true);
    }

    /** Never blocks. The result fails with what {@link SchemaRegistry#schema} throws. */
    public CompletableFuture<R> find(SchemaId id) {
        CompletableFuture<R> fresh = new CompletableFuture<>();
        CompletableFuture<R> known = byId.putIfAbsent(id, fresh);
        if (known != null) {
            return known;
        }
        if (byId.size() > CACHED_SCHEMAS) {
            byId.values().removeIf(CompletableFuture::isDone);
        }
        threads.execute(() -> {
            try {
                fresh.complete(compile.apply(registry.schema(id)));
            } catch (IOException | RuntimeException | Error e) {
                byId.remove(id, fresh);
                fresh.completeExceptionally(e);
            }
        });
        return fresh;
    }
}
