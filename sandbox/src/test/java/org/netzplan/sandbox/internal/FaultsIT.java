package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.sandbox.internal.drill.FaultDrill;
import org.netzplan.sandbox.internal.drill.FaultDrill.Fault;
import org.netzplan.sandbox.internal.drill.Ledger;
import org.netzplan.worker.internal.api.terms.WorkerSettings.OrderBy;

@Timeout(600)
class FaultsIT {
    @Test
    void eachRequestGetsOneEventInOrderThroughEveryKindOfFault(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws Exception {
        try (FaultDrill drill = new FaultDrill(folder, OrderBy.KEY, OrderBy.PARTITION)) {
            FaultDrill.Outcome outcome =
                    drill.run(2_000, List.of(Fault.KILL, Fault.FREEZE, Fault.BROKER_RESTART, Fault.REPLACE));
            assertThat(List.of(outcome.lost(), outcome.twice(), outcome.outOfOrder()))
                    .as("%s", outcome)
                    .containsOnly(0);
            assertThat(outcome.overtaken()).isPositive();
            assertThat(outcome.slowestResume()).isPositive().isLessThan(Duration.ofSeconds(30));
            assertThat(outcome.slowestStop()).isPositive().isLessThan(Duration.ofSeconds(10));
        }
    }

    @Test
    void theLedgerNoticesDuplicatesAndDisorder() {
        Ledger ledger = new Ledger();
        List.of(0, 2, 2, 1).forEach(number -> ledger.add("a", number));
        assertThat(List.of(ledger.answered(), ledger.twice(), ledger.outOfOrder()))
                .containsExactly(3, 1, 1);
    }
}
