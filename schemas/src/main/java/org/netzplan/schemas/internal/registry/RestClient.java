package org.netzplan.schemas.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.avro.Schema;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;
import org.netzplan.schemas.internal.api.terms.RegistryException;

/** Single HTTP calls to a registry. Thread-safe. */
final class RestClient {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final ObjectMapper JSON = new ObjectMapper();

    record Reply(int status, JsonNode body) {
        /** The error codes for an unknown subject, version and schema. A 404 without one may be a proxy's. */
        private static final Set<Integer> NOT_FOUND = Set.of(40401, 40402, 40403);

        boolean isNotFound() {
            return status == 404 && NOT_FOUND.contains(body.path("error_code").intValue());
        }

        boolean hasSchema() {
            return status == 200 && body.path("schema").isTextual();
        }

        boolean hasId() {
            return status == 200 && body.path("id").isInt();
        }
    }

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final RegistryAddress address;

    RestClient(RegistryAddress address) {
        this.address = address;
    }

    Reply get(String path) throws RegistryException {
        return call(HttpRequest.newBuilder(address.resolve(path)));
    }

    Reply post(String path, Schema schema) throws RegistryException {
        String body = JSON.createObjectNode().put("schema", schema.toString()).toString();
        return call(HttpRequest.newBuilder(address.resolve(path))
                .header("Content-Type", MEDIA_TYPE)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    RegistryException failure(String action, Reply reply, boolean refusal) {
        String detail = reply.status == 401
                ? "check the user and password"
                : reply.body.path("message").asText("no message");
        return new RegistryException(
                action + " failed: the schema registry at " + address + " answered " + reply.status + " (" + detail
                        + ")",
                refusal || Set.of(401, 403, 409, 422).contains(reply.status));
    }

    private Reply call(HttpRequest.Builder request) throws RegistryException {
        request.header("Accept", MEDIA_TYPE + ", application/json");
        String credentials = address.credentials();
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
                    "the schema registry at " + address + " does not answer ("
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
}
