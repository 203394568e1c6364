package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** The routes, media types and error codes of the schema registry's API reference that Netzplan uses. */
final class MockRegistry implements AutoCloseable {
    static final String USER = "erp";
    static final String PASSWORD = "s3cret:word";
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Version(String subject, ObjectNode body) {
        int id() {
            return body.get("id").intValue();
        }
    }

    private final HttpServer server =
            HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(EmbeddedBroker.HOST)[0], 0), 0);
    private final List<Version> versions = new CopyOnWriteArrayList<>();
    final List<String> calls = new CopyOnWriteArrayList<>();
    /** If not 0, what a proxy in front answers. */
    volatile int outage;
    /** If not 0, the error code that answers registering. */
    volatile int refusal;
    /** Whether an unknown id is forbidden, as in Redpanda with access control lists. */
    volatile boolean hidesUnknownIds;
    /** So many calls are still to be answered with 403, whatever they ask. */
    final AtomicInteger forbidden = new AtomicInteger();

    MockRegistry() throws IOException {
        server.createContext("/", exchange -> {
            try (exchange) {
                serve(exchange);
            }
        });
        server.start();
    }

    String url() {
        return "http://" + EmbeddedBroker.HOST + ":" + server.getAddress().getPort();
    }

    static UUID guid(int id) {
        return new UUID(-7, id);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        String call =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        calls.add(call);
        String[] path = exchange.getRequestURI().getPath().split("/", -1);
        String expected = "Basic " + Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(UTF_8));
        if (outage != 0) {
            send(exchange, outage, "<html>No upstream</html>");
        } else if (!expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            error(exchange, 401);
        } else if (forbidden.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            error(exchange, 403);
        } else if (!exchange.getRequestHeaders().getFirst("Accept").contains(MEDIA_TYPE)) {
            error(exchange, 406);
        } else if (call.matches("GET /schemas/ids/-?\\d+")) {
            find(exchange, version -> version.id() == Integer.parseInt(path[3]), hidesUnknownIds ? 403 : 40403);
        } else if (call.matches("GET /schemas/guids/[^/]+")) {
            find(exchange, version -> guid(version.id()).toString().equals(path[3]), 40403);
        } else if (call.matches("GET /subjects/[^/]+/versions/(1|latest)")) {
            find(exchange, version -> version.subject.equals(path[2]), 40401);
        } else if (call.matches("POST /subjects/[^/]+(/versions)?")) {
            post(exchange, path[2], path.length > 3);
        } else {
            error(exchange, 404);
        }
    }

    private void post(HttpExchange exchange, String subject, boolean registering) throws IOException {
        ObjectNode body = (ObjectNode) JSON.readTree(exchange.getRequestBody());
        Predicate<Version> same = version ->
                version.subject.equals(subject) && version.body.get("schema").equals(body.get("schema"));
        if (!MEDIA_TYPE.equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
            error(exchange, 415);
        } else if (registering && refusal != 0) {
            error(exchange, refusal);
        } else {
            if (registering && versions.stream().noneMatch(same)) {
                versions.add(new Version(subject, body.put("id", 100 + versions.size())));
            }
            find(exchange, same, 40403);
        }
    }

    private void find(HttpExchange exchange, Predicate<Version> wanted, int code) throws IOException {
        Optional<Version> found = versions.stream().filter(wanted).findFirst();
        if (found.isPresent()) {
            send(exchange, 200, found.get().body.toString());
        } else {
            error(exchange, code);
        }
    }

    /** A code begins with its HTTP status. */
    private static void error(HttpExchange exchange, int code) throws IOException {
        send(
                exchange,
                code < 1000 ? code : code / 100,
                JSON.createObjectNode()
                        .put("error_code", code)
                        .put("message", "Error " + code)
                        .toString());
    }

    private static void send(HttpExchange exchange, int status, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", MEDIA_TYPE);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
