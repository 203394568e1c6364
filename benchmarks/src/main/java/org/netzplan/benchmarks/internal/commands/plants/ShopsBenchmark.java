package org.netzplan.benchmarks.internal.commands.plants;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.peer.SavedPeer;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** AUTO on the public machine shops: against the best known values, and against CP-SAT where there are none. */
@Command(name = "shops", description = "Solves the machine shops in 1 s, and the largest in 10 s.")
public final class ShopsBenchmark extends SetMeasurement {
    /** How far above the best known value each group may end. */
    private static final Map<String, Double> MOST_EXCESS = Map.of(
            "jobshop: ta", 0.015,
            "jobshop: dmu", 0.05,
            "jobshop: the rest", 0.012,
            "ragged", 0.001,
            "large", 0.1,
            "projects", 0.01,
            "flexible", 0.015,
            "modes", 0.01,
            "flexible-tardiness", 0.0,
            "changeovers", 0.0);

    private static final Map<String, Double> MOST_OF_PEER = Map.of("tardiness", 0.76, "waits", 0.94);
    private static final double WORST_OF_PEER = 1.02;
    private static final double LEAST_BOUND = 0.25;

    @Mixin
    SavedPeer peer = new SavedPeer(10_000, 8);

    private record Solved(Instance instance, Score score) {
        double excess() {
            return (double) score.objective() / instance.upper() - 1;
        }
    }

    private final Table known = new Table(
            "Against the best known values",
            "Set",
            "Files",
            "Scheduled",
            "Optimal",
            "Above",
            "At worst",
            "Target",
            "Verdict");

    public ShopsBenchmark() {
        super(PublicSets.shops());
    }

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select(
                "jobshop",
                "tardiness",
                "waits",
                "flexible",
                "flexible-tardiness",
                "changeovers",
                "modes",
                "projects",
                "ragged",
                "large");
        warmUp(selection, List.of(within(200)));
        Map<String, List<Solved>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            for (Instance file : announced(set)) {
                Score score = netzplan(file, file.set().equals("large") ? 10_000 : 1_000);
                groups.computeIfAbsent(group(file), name -> new ArrayList<>()).add(new Solved(file, score));
            }
        }
        Table beside = new Table(
                "Against " + peer.label(),
                "Set",
                "Files",
                "Scheduled",
                "by CP-SAT",
                "Ratio",
                "At worst",
                "Target",
                "Verdict");
        for (Map.Entry<String, List<Solved>> group : groups.entrySet()) {
            Double target = MOST_OF_PEER.get(group.getKey());
            if (target == null) {
                addExcess(group.getKey(), group.getValue());
            } else {
                addRatio(beside, group.getKey(), group.getValue(), target);
            }
        }
        known.print();
        beside.print();
        printBound(Fields.list(groups.get("tardiness")));
    }

    private static String group(Instance file) {
        if (!file.set().equals("jobshop")) {
            return file.set();
        }
        return "jobshop: "
                + Stream.of("ta", "dmu")
                        .filter(name -> file.name().startsWith("jobshop/" + name))
                        .findAny()
                        .orElse("the rest");
    }

    private void addExcess(String group, List<Solved> all) {
        List<Solved> scheduled = Figures.where(all, solved -> solved.score().scheduled());
        double excess = Figures.mean(scheduled, Solved::excess);
        double target = MOST_EXCESS.getOrDefault(group, Double.NaN);
        known.row(
                group,
                all.size(),
                scheduled.size(),
                Figures.count(all, solved -> solved.score().optimal()),
                Figures.percent(excess, 2),
                Figures.percent(Figures.max(scheduled, Solved::excess), 2),
                Figures.percent(target, 1),
                Figures.verdict(scheduled.size() == all.size() && excess <= target));
    }

    private void addRatio(Table table, String group, List<Solved> all, double target) throws IOException {
        List<Duel> duels = new ArrayList<>();
        for (Solved solved : all) {
            duels.add(new Duel(
                    solved.score(), logged(solved.instance().name(), peer.label(), peer.score(solved.instance()))));
        }
        List<Duel> both = Figures.where(duels, Duel::bothScheduled);
        int scheduled = Figures.count(duels, duel -> duel.ours().scheduled());
        double ratio = Figures.geometricMean(both, Duel::ratio);
        double worst = Figures.max(both, Duel::ratio);
        table.row(
                group,
                all.size(),
                scheduled,
                Figures.count(duels, duel -> duel.peer().scheduled()),
                Figures.number(ratio, 3),
                Figures.number(worst, 3),
                target + ", at worst " + WORST_OF_PEER,
                Figures.verdict(scheduled == all.size() && ratio <= target && worst <= WORST_OF_PEER));
    }

    private static void printBound(List<Solved> tardiness) {
        List<Score> late = tardiness.stream()
                .map(Solved::score)
                .filter(score -> score.objective() > 0)
                .toList();
        double share = Figures.mean(late, score -> (double) score.lowerBound() / score.objective());
        Table table = new Table("The bound on tardiness", "Files", "Mean share of the schedule's value", "Target: 25%");
        if (!late.isEmpty()) {
            table.row(late.size(), Figures.percent(share, 1), Figures.verdict(share >= LEAST_BOUND));
        }
        table.print();
    }
}
