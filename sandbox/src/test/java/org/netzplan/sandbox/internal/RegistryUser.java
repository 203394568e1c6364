package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Base64;
import org.apache.avro.Schema;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;

/** What an ERP team does with a registry, by HTTP and with none of Netzplan's code. */
record RegistryUser(String url) {
    private static final String CREDENTIALS = MockRegistry.USER + ":" + MockRegistry.PASSWORD;
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static ObjectNode entry(Object schema) {
        return JSON.createObjectNode().put("schema", schema.toString());
    }

    static byte[] framed(int id, byte[] body) {
        return ByteBuffer.allocate(5 + body.length)
                .put((byte) 0)
                .putInt(id)
                .put(body)
                .array();
    }

    RegistryAddress address() {
        return new RegistryAddress(url, CREDENTIALS);
    }

    String[] flags() {
        return new String[] {
            "--schema-registry-url=" + url + "/",
            "--schema-registry-user=" + MockRegistry.USER,
            "--schema-registry-password=" + MockRegistry.PASSWORD
        };
    }

    int register(String subject, ObjectNode entry) throws IOException, InterruptedException {
        return succeed("POST", "/subjects/" + subject + "/versions", entry.toString())
                .get("id")
                .intValue();
    }

    /** The schema that a record in Confluent's framing names. */
    Schema schemaOf(byte[] value) throws IOException, InterruptedException {
        assertThat(value[0]).isZero();
        JsonNode entry = succeed("GET", "/schemas/ids/" + ByteBuffer.wrap(value).getInt(1), "");
        return new Schema.Parser().parse(entry.get("schema").textValue());
    }

    JsonNode succeed(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = call(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JSON.readTree(response.body());
    }

    HttpResponse<String> call(String method, String path, String body) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(url + path))
                        .header("Accept", MEDIA_TYPE)
                        .header("Content-Type", MEDIA_TYPE)
                        .header(
                                "Authorization",
                                "Basic " + Base64.getEncoder().encodeToString(CREDENTIALS.getBytes(UTF_8)))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
