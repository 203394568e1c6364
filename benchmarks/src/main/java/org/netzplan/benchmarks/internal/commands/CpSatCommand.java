package org.netzplan.benchmarks.internal.commands;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.netzplan.benchmarks.internal.peer.SavedPeer;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Fills a file of saved results, so that a benchmark need not wait for the peer. */
@Command(name = "cpsat", description = "Runs CP-SAT alone on public sets, for --peer-results.")
public final class CpSatCommand implements Callable<Integer> {
    @Mixin
    PublicSets sets = new PublicSets();

    @Mixin
    SavedPeer peer = new SavedPeer(1_000, 1);

    @Override
    public Integer call() throws IOException {
        Table table = new Table(peer.label(), "File", "Answer", "Value", "Optimal");
        for (List<Instance> set : sets.select("c", "d", "ubo100", "ubo200").values()) {
            for (Instance instance : set) {
                Score score = peer.score(instance);
                table.row(instance.name(), score.status(), score.scheduled() ? score.objective() : "", score.optimal());
            }
        }
        table.print();
        return 0;
    }
}
