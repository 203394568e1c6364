package org.netzplan.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void theProgressBarTellsTheTimeLeft() {
        assertThat(ProgressBar.bar(10, 30, Duration.ofSeconds(40)))
                .isEqualTo("[##########--------------------] 10/30, 1:20 left");
        assertThat(ProgressBar.bar(7, 1, Duration.ofSeconds(40))).isEqualTo("7 done");
    }
}
