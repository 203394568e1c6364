package org.netzplan.worker.internal.backlog;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.common.header.Header;

/**
 * The last header of a record of which parts were left out. No sender can forge it, since it is told by its class.
 *
 * @param valueBytes the length that the value had
 */
public record Cut(int valueBytes) implements Header {
    public static final String KEY = "netzplan.truncated";

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public byte[] value() {
        return "true".getBytes(UTF_8);
    }
}
