package org.netzplan.sandbox.internal.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Checks the events for the requests numbered from 0: each must come once, and those of a key in rising order. */
public final class Ledger {
    /** The header that holds a request's number. */
    public static final String NUMBER = "number";

    private final Set<Integer> seen = new HashSet<>();
    private final Map<String, Integer> latest = new HashMap<>();
    private int twice;
    private int outOfOrder;

    public void add(String key, int number) {
        if (!seen.add(number)) {
            twice++;
        } else if (latest.merge(key, number, Math::max) != number) {
            outOfOrder++;
        }
    }

    public void add(ConsumerRecord<byte[], byte[]> record) {
        add(
                new String(record.key(), UTF_8),
                Integer.parseInt(new String(record.headers().lastHeader(NUMBER).value(), UTF_8)));
    }

    public int answered() {
        return seen.size();
    }

    public int twice() {
        return twice;
    }

    public int outOfOrder() {
        return outOfOrder;
    }
}
