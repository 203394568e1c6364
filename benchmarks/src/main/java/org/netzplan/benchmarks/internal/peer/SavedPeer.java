package org.netzplan.benchmarks.internal.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.report.RunLog;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import picocli.CommandLine.Option;

/** CP-SAT's results for the files of a benchmark. They take long and do not depend on Netzplan, so they can be kept. */
public final class SavedPeer {
    @Option(
            names = "--peer-ms",
            paramLabel = "MS",
            converter = Positive.class,
            description = "CP-SAT's limit for a file (default: ${DEFAULT-VALUE}).")
    int millis;

    @Option(
            names = "--peer-workers",
            paramLabel = "N",
            converter = Positive.class,
            description = "CP-SAT's workers, which share the core (default: ${DEFAULT-VALUE}).")
    int workers;

    @Option(
            names = "--peer-results",
            paramLabel = "FILE",
            description = "Takes CP-SAT's results from this file where it has them, and adds the others to it.")
    @Nullable
    Path file;

    public SavedPeer(int millis, int workers) {
        this.millis = millis;
        this.workers = workers;
    }

    public String label() {
        return "CP-SAT at " + millis + " ms with " + workers + (workers == 1 ? " worker" : " workers");
    }

    public Score score(Instance instance) throws IOException {
        Optional<Score> saved = file == null ? Optional.empty() : RunLog.find(file, instance.name(), label());
        if (saved.isPresent()) {
            return saved.get();
        }
        Score score = CpSat.solve(Rulebook.of(instance.read()), millis, workers);
        try (RunLog log = new RunLog(file)) {
            log.add(instance.name(), label(), score);
        }
        return score;
    }
}
