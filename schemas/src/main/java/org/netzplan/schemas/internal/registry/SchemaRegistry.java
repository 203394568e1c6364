package org.netzplan.schemas.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.HashSet;
import java.util.Set;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import org.netzplan.schemas.internal.registry.RestClient.Reply;

/** What the messages of one topic need of a registry. Thread-safe; it blocks, and neither caches nor retries. */
public final class SchemaRegistry {
    private static final int REFERENCES = 100;

    private final RestClient client;
    private final String subject;
    private volatile @Nullable String lastRead;

    public SchemaRegistry(RegistryAddress address, String topic) {
        client = new RestClient(address);
        subject = topic + "-value";
    }

    /** A writer's schema, with those that it refers to. */
    public Schema schema(SchemaId id) throws MalformedMessageException, RegistryException {
        Schema.Parser parser = new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
        return fetch(id.path(), id.words(), parser, new HashSet<>());
    }

    /**
     * The id of a version under the topic's subject. It is looked up before it is registered, because registries differ
     * in how they turn away a user who may only read: Karapace says that the subject does not exist.
     */
    public int register(Schema schema, int version) throws RegistryException {
        Reply reply = client.post(path(subject), schema);
        if (!reply.hasId()) {
            reply = client.post(path(subject) + "/versions", schema);
        }
        if (!reply.hasId()) {
            throw client.failure(
                    "registering version " + version + " of " + schema.getName() + ".avsc under the subject " + subject,
                    reply,
                    reply.isNotFound());
        }
        return reply.body().path("id").intValue();
    }

    private Schema fetch(String path, String what, Schema.Parser parser, Set<String> seen)
            throws MalformedMessageException, RegistryException {
        Reply reply = client.get(path);
        if (reply.isNotFound()) {
            throw new MalformedMessageException("unknown schema: the registry has none with " + what);
        }
        // A registry that has no GUIDs lacks their route, and answers as a proxy might in an outage.
        boolean noRoute = reply.status() == 404 && path.startsWith(SchemaId.GUIDS);
        // Asking once more rules out an outage that ended between the calls.
        if ((reply.status() == 403 || noRoute) && mayRead() && client.get(path).status() == reply.status()) {
            throw new MalformedMessageException("unknown schema: the registry has none with " + what
                    + (noRoute
                            ? ", and may know no GUIDs; name the schema by its id"
                            : " that Netzplan's user may read"));
        }
        if (!reply.hasSchema()) {
            throw client.failure("fetching the schema with " + what, reply, false);
        }
        lastRead = path;
        String schemaType = reply.body().path("schemaType").asText("AVRO");
        if (!schemaType.equals("AVRO")) {
            throw new MalformedMessageException("the schema with " + what + " is " + schemaType + ", not Avro");
        }
        for (JsonNode reference : reply.body().path("references")) {
            String other = reference.path("subject").asText();
            String next = path(other) + "/versions/" + reference.path("version").intValue() + "?deleted=true";
            if (seen.size() >= REFERENCES) {
                throw new MalformedMessageException(
                        "the record's schema refers to more than " + REFERENCES + " others");
            }
            if (seen.add(next)) {
                fetch(next, "the subject " + other, parser, seen);
            }
        }
        try {
            return parser.parse(reply.body().path("schema").textValue());
        } catch (RuntimeException e) {
            throw new MalformedMessageException("the schema with " + what + " is not valid Avro: " + e.getMessage());
        }
    }

    /**
     * Redpanda with ACLs answers 403 for an id that it does not have, as for a user without rights. The first is the
     * record's fault, and the second must not cost any request. They differ in whether other schemas can be read.
     */
    private boolean mayRead() throws RegistryException {
        String known = lastRead;
        if (known != null && client.get(known).hasSchema()) {
            return true;
        }
        Reply latest = client.get(path(subject) + "/versions/latest");
        return latest.hasId()
                ? client.get("/schemas/ids/" + latest.body().path("id")).hasSchema()
                : latest.isNotFound();
    }

    private static String path(String subject) {
        return "/subjects/" + URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
