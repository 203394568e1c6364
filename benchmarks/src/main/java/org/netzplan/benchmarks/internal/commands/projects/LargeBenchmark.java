package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.peer.SavedPeer;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** AUTO beside CP-SAT on projects of 500 and 1,000 activities. */
@Command(name = "large", description = "Compares 1 s with CP-SAT's 10 s on a sample of UBO500 and UBO1000.")
public final class LargeBenchmark extends SetMeasurement {
    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description =
                    "Takes this many of the projects of each set that are known to be feasible (default: ${DEFAULT-VALUE}).")
    int sample = 8;

    @Mixin
    SavedPeer peer = new SavedPeer(10_000, 1);

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select("ubo500", "ubo1000");
        selection.replaceAll((name, files) -> Figures.spread(Figures.where(files, Instance::knownFeasible), sample));
        warmUp(selection, List.of(within(300)));
        Table table = Duel.table("1 s against " + peer.label());
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            List<Duel> duels = new ArrayList<>();
            for (Instance instance : announced(set)) {
                duels.add(new Duel(
                        netzplan(instance, 1_000), logged(instance.name(), peer.label(), peer.score(instance))));
            }
            Duel.addRow(table, set.getKey(), duels);
        }
        table.print();
    }
}
