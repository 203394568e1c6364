package org.netzplan.worker.internal.health;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves {@code /metrics}, {@code /health/live} and {@code /health/ready}. */
public final class Endpoints implements AutoCloseable {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

    static {
        // Without these, a client that stalls would hold its thread for ever.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "30");
    }

    private final HttpServer server;
    private final ExecutorService threads =
            Executors.newFixedThreadPool(8, task -> Vitals.daemon("netzplan-http", task));
    private final Supplier<String> metrics;
    private final Health health;

    /** Takes the port, and answers once it is started. */
    public Endpoints(String host, int port, Supplier<String> metrics, Health health) throws IOException {
        this.metrics = metrics;
        this.health = health;
        try {
            server = HttpServer.create(new InetSocketAddress(host, port), 0);
        } catch (IOException e) {
            throw new IOException("Cannot serve HTTP on " + host + ":" + port + " (" + e.getMessage()
                    + "); choose another --http-port or --http-host");
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
    }

    /** Call it from one of the vital threads. */
    public void start(Vitals vitals) {
        server.start();
        vitals.need("HTTP-Dispatcher");
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, TEXT, "use GET\n");
                return;
            }
            switch (exchange.getRequestURI().getPath()) {
                case "/metrics" -> send(exchange, 200, PROMETHEUS_TEXT, metrics.get());
                case "/health/live" -> check(exchange, "live", health.isLive() ? null : "the Kafka thread is stuck");
                case "/health/ready" -> check(exchange, "ready", health.obstacle());
                default -> send(exchange, 404, TEXT, "try /metrics, /health/live or /health/ready\n");
            }
        }
    }

    private static void check(HttpExchange exchange, String fine, @Nullable String obstacle) throws IOException {
        send(exchange, obstacle == null ? 200 : 503, TEXT, Objects.requireNonNullElse(obstacle, fine) + "\n");
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }
}
