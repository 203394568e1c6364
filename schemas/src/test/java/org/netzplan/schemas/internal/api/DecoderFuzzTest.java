package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

class DecoderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 10_000);
    /** Lengths that lie: near 2^31 and 2^63, negative, and one that never ends. */
    private static final List<byte[]> LENGTHS = Stream.of(
                    "e0ffffff0f",
                    "80808040",
                    "feffffffffffffffff01",
                    "ffffffffffffffffff01",
                    "01",
                    "ffffffffffffffffffffff")
            .map(HexFormat.of()::parseHex)
            .toList();

    @ParameterizedTest
    @MethodSource("org.netzplan.schemas.internal.api.ReleasedSchemasTest#types")
    <T extends SpecificRecord> void damagedRecordsDecodeOrAreRefusedAndCostLittleMemory(MessageType<T> type)
            throws IOException {
        Codec<T> codec = Codec.singleObject(type);
        byte[] sound = Samples.stored(type, MessageType.LATEST);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = damage(sound, random);
            long before = threads.getCurrentThreadAllocatedBytes();
            try {
                T message = codec.decode(damaged);
                // As text, since a damaged number may be NaN, which equals nothing.
                assertThat(codec.decode(codec.encode(message))).hasToString(message.toString());
            } catch (MalformedMessageException e) {
                refused++;
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("round %d", round)
                    .isLessThan(16 << 20);
        }
        assertThat(refused).isBetween(ROUNDS / 4, ROUNDS - 100);
    }

    private static byte[] damage(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> bytes[at] = (byte) random.nextInt(256);
                case 2 -> System.arraycopy(sound, random.nextInt(at + 1), bytes, at, random.nextInt(bytes.length - at));
                default -> {
                    byte[] length = LENGTHS.get(random.nextInt(LENGTHS.size()));
                    System.arraycopy(length, 0, bytes, at, Math.min(length.length, bytes.length - at));
                }
            }
        }
        return bytes;
    }
}
