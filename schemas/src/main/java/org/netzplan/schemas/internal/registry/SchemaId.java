package org.netzplan.schemas.internal.registry;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

/**
 * How Confluent's serializers name a schema: a zero and an id of 4 bytes, or a one and a GUID of 16, big-endian. The
 * first form may stand before the body, and either in a header.
 */
public record SchemaId(String path, String words) {
    public static final String HEADER = "__value_schema_id";
    public static final int PREFIX_BYTES = 5;

    static final String GUIDS = "/schemas/guids/";

    private static final int GUID_BYTES = 17;

    public static byte[] prefix(int id) {
        return ByteBuffer.allocate(PREFIX_BYTES).put((byte) 0).putInt(id).array();
    }

    /** Reads a prefix that is whole. */
    public static SchemaId ofPrefix(byte[] bytes) {
        int id = ByteBuffer.wrap(bytes).getInt(1);
        return new SchemaId("/schemas/ids/" + id, "the id " + id);
    }

    public static SchemaId ofHeader(byte[] header) throws MalformedMessageException {
        if (header.length == PREFIX_BYTES && header[0] == 0) {
            return ofPrefix(header);
        }
        if (header.length == GUID_BYTES && header[0] == 1) {
            ByteBuffer bytes = ByteBuffer.wrap(header, 1, GUID_BYTES - 1);
            UUID guid = new UUID(bytes.getLong(), bytes.getLong());
            return new SchemaId(GUIDS + guid, "the GUID " + guid);
        }
        throw new MalformedMessageException("the header " + HEADER + " has " + header.length + " bytes ("
                + HexFormat.ofDelimiter(" ").formatHex(header, 0, Math.min(header.length, GUID_BYTES))
                + "); it must be 01 and a GUID of 16 bytes, or 00 and an id of 4");
    }
}
