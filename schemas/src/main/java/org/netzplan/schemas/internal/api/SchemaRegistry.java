package org.netzplan.schemas.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A client for version 1 of the Confluent Schema Registry's REST API. Thread-safe; it neither caches nor retries. */
public final class SchemaRegistry {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    /** The error codes for an unknown subject, version and schema. A 404 without one may be a proxy's. */
    private static final Set<Integer> NOT_FOUND = Set.of(40401, 40402, 40403);

    private static final int REFERENCES = 100;
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Reply(int status, JsonNode body) {}

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final String base;
    private final @Nullable String credentials;

    /** @param credentials {@code user:password} for basic authentication; if null, those in the URL, if any */
    public SchemaRegistry(String url, @Nullable String credentials) {
        URI uri = parse(url);
        String authority = uri.getRawAuthority();
        int at = authority.lastIndexOf('@');
        base = uri.getScheme() + "://" + authority.substring(at + 1)
                + uri.getRawPath().replaceAll("/+$", "");
        String inUrl = at < 0
                ? null
                : uri.getAuthority().substring(0, uri.getAuthority().lastIndexOf('@'));
        this.credentials = credentials != null ? credentials : inUrl;
    }

    /** The address, with no credentials. */
    @Override
    public String toString() {
        return base;
    }

    Schema schema(int id) throws MalformedMessageException, RegistryException {
        Schema.Parser parser = new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
        return fetch("/schemas/ids/" + id, "the id " + id, parser, new HashSet<>());
    }

    /** Registers a schema, or looks it up if this client may only read. */
    int register(String subject, Schema schema) throws RegistryException {
        String body = JSON.createObjectNode().put("schema", schema.toString()).toString();
        String path = "/subjects/" + escape(subject);
        Reply reply = call(path + "/versions", body);
        if (reply.status == 403 || reply.status == 422) {
            Reply lookUp = call(path, body);
            reply = lookUp.status == 200 ? lookUp : reply;
        }
        if (reply.status != 200 || !reply.body.path("id").isInt()) {
            throw failure("registering the subject " + subject, reply);
        }
        return reply.body.path("id").intValue();
    }

    private Schema fetch(String path, String what, Schema.Parser parser, Set<String> seen)
            throws MalformedMessageException, RegistryException {
        Reply reply = call(path, null);
        if (reply.status == 404
                && NOT_FOUND.contains(reply.body.path("error_code").intValue())) {
            throw new MalformedMessageException("unknown schema: the registry has none with " + what);
        }
        if (reply.status != 200 || !reply.body.path("schema").isTextual()) {
            throw failure("fetching the schema with " + what, reply);
        }
        String schemaType = reply.body.path("schemaType").asText("AVRO");
        if (!schemaType.equals("AVRO")) {
            throw new MalformedMessageException("the schema with " + what + " is " + schemaType + ", not Avro");
        }
        for (JsonNode reference : reply.body.path("references")) {
            String subject = reference.path("subject").asText();
            String next = "/subjects/" + escape(subject) + "/versions/"
                    + reference.path("version").intValue() + "?deleted=true";
            if (seen.size() >= REFERENCES) {
                throw new MalformedMessageException(
                        "the record's schema refers to more than " + REFERENCES + " others");
            }
            if (seen.add(next)) {
                fetch(next, "the subject " + subject, parser, seen);
            }
        }
        try {
            return parser.parse(reply.body.path("schema").textValue());
        } catch (RuntimeException e) {
            throw new MalformedMessageException("the schema with " + what + " is not valid Avro: " + e.getMessage());
        }
    }

    private Reply call(String path, @Nullable String body) throws RegistryException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).header("Accept", MEDIA_TYPE + ", application/json");
        if (body != null) {
            request.header("Content-Type", MEDIA_TYPE).POST(HttpRequest.BodyPublishers.ofString(body));
        }
        if (credentials != null) {
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
        }
        // A request's own timeout ends with the headers; this one covers the body too.
        Future<HttpResponse<String>> pending =
                http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        try {
            HttpResponse<String> response = pending.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
            return new Reply(response.statusCode(), json(response.body()));
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            pending.cancel(true);
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new RegistryException(
                    "the schema registry at " + base + " does not answer ("
                            + Objects.requireNonNullElse(e.getCause(), e) + ")",
                    false);
        }
    }

    private static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException notJson) {
            return JSON.missingNode();
        }
    }

    private RegistryException failure(String action, Reply reply) {
        String detail = reply.status == 401
                ? "check the user and password"
                : reply.body.path("message").asText("no message");
        return new RegistryException(
                action + " failed: the schema registry at " + base + " answered " + reply.status + " (" + detail + ")",
                Set.of(401, 403, 409, 422).contains(reply.status));
    }

    private static String escape(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    /** The message leaves the URL out, since it may hold a password. */
    private static URI parse(String url) {
        String advice = "the schema registry's URL must look like https://host:8081, with special characters escaped";
        try {
            URI uri = new URI(url.strip());
            if (uri.getHost() == null || !List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
                throw new IllegalArgumentException(advice);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(advice);
        }
    }
}
