package org.netzplan.worker.internal.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransactionSizerTest {
    private static final Duration USUAL = Duration.ofSeconds(10);

    private final TransactionSizer pace = new TransactionSizer(USUAL, 0);

    @ParameterizedTest
    @CsvSource({"21000000, 1250000, 1", "48000000, 125000, 2", "200000, 10000, 1", "10000000, 1000000000, 0"})
    void anEventPassesASlowLinkAfterFewFailuresAndThenWithNone(long bytes, long bytesPerSecond, int mostFailures) {
        Duration needed = Duration.ofMillis(1_000 * bytes / bytesPerSecond);
        int failures = 0;
        Duration patience = pace.manner(bytes, bytes).patience();
        while (patience.compareTo(needed) < 0) {
            assertThat(++failures).isLessThanOrEqualTo(mostFailures);
            pace.failed(1, bytes, patience);
            patience = pace.manner(bytes, bytes).patience();
        }
        pace.succeeded(bytes, needed);

        assertThat(pace.manner(bytes, bytes).patience()).isGreaterThan(needed);
        assertThat(pace.manner(1_000, 1_000).patience()).isEqualTo(USUAL);
    }

    @Test
    void batchesGrowAgainAfterAnOutage() {
        long full = pace.bounds().bytes();
        pace.failed(100, 1 << 20, USUAL);
        assertThat(pace.bounds().bytes()).isLessThan(1 << 20);
        pace.succeeded(pace.bounds().bytes(), Duration.ofMillis(20));
        assertThat(pace.bounds().bytes()).isEqualTo(full);
    }

    @Test
    void aLargeEventTurnsPackingOnForThoseAfterItToo() {
        assertThat(pace.manner(1 << 20, 3_000).packing()).isFalse();
        assertThat(pace.manner(1 << 20, 1 << 20).packing()).isTrue();
        assertThat(pace.manner(3_000, 3_000).packing()).isTrue();
    }
}
