package org.netzplan.benchmarks.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.benchmarks.internal.report.Answer;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import picocli.CommandLine.Command;

/** AUTO beside CP-SAT on projects of 100 and 200 activities. One CP-SAT run a project feeds all tables. */
@Command(name = "peer", description = "Compares 100 ms and 1 s with CP-SAT's 1 s on C, D, UBO100 and UBO200.")
public final class PeerBenchmark extends SetMeasurement {
    @Override
    void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select("c", "d", "ubo100", "ubo200");
        warmUp(selection, List.of(within(100)));
        Table tenth = Duel.table("100 ms against CP-SAT's 1 s");
        Table equal = Duel.table("1 s against CP-SAT's 1 s");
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
                Answer peer = cpSat(instance, 1_000).answer();
                quick.add(new Duel(netzplan(instance, 100), peer));
                full.add(new Duel(netzplan(instance, 1_000), peer));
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
