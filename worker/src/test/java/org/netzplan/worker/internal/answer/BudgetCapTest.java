package org.netzplan.worker.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.TrustedClasses;

class BudgetCapTest {
    static {
        TrustedClasses.register();
    }

    private final BudgetCap cap = new BudgetCap(50, 1_000);

    @Test
    void refusesEachBudgetAboveTheCap() {
        assertThat(cap.apply(Options.newBuilder()
                        .setEffort(50L)
                        .setTimeLimitMs(1_000L)
                        .build()))
                .isEmpty();
        assertThat(cap.apply(Options.newBuilder()
                        .setEffort(51L)
                        .setTimeLimitMs(1_001L)
                        .build()))
                .extracting(RequestError::getPath)
                .containsExactly("options.effort", "options.timeLimitMs");
    }

    @Test
    void lowersTheDefaultEffortToTheCap() {
        Options options = Options.newBuilder().build();
        assertThat(cap.apply(options)).isEmpty();
        assertThat(options.getEffort()).isEqualTo(50);
    }
}
