package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.peer.SavedPeer;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** AUTO beside CP-SAT on projects of 100 and 200 activities. One CP-SAT run a project feeds all tables. */
@Command(name = "peer", description = "Compares 100 ms and 1 s with CP-SAT's 1 s on C, D, UBO100 and UBO200.")
public final class PeerBenchmark extends SetMeasurement {
    @Mixin
    SavedPeer peer = new SavedPeer(1_000, 1);

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select("c", "d", "ubo100", "ubo200");
        warmUp(selection, List.of(within(100)));
        Table tenth = Duel.table("100 ms against " + peer.label());
        Table equal = Duel.table("1 s against " + peer.label());
        Table proofs = new Table(
                "Proofs at 1 s",
                "Set",
                "Files",
                "Optimal",
                "by CP-SAT",
                "Infeasible",
                "by CP-SAT",
                "No answer",
                "from CP-SAT",
                "Target: as many optima");
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            List<Duel> quick = new ArrayList<>();
            List<Duel> full = new ArrayList<>();
            for (Instance instance : announced(set)) {
                Score theirs = logged(instance.name(), peer.label(), peer.score(instance));
                quick.add(new Duel(netzplan(instance, 100), theirs));
                full.add(new Duel(netzplan(instance, 1_000), theirs));
            }
            Duel.addRow(tenth, set.getKey(), quick);
            Duel.addRow(equal, set.getKey(), full);
            int optima = Figures.count(full, duel -> duel.ours().optimal());
            int peerOptima = Figures.count(full, duel -> duel.peer().optimal());
            proofs.row(
                    set.getKey(),
                    full.size(),
                    optima,
                    peerOptima,
                    Figures.count(full, duel -> duel.ours().infeasible()),
                    Figures.count(full, duel -> duel.peer().infeasible()),
                    Figures.count(full, duel -> duel.ours().unresolved()),
                    Figures.count(full, duel -> duel.peer().unresolved()),
                    Figures.verdict(optima >= peerOptima));
        }
        tenth.print();
        equal.print();
        proofs.print();
    }
}
