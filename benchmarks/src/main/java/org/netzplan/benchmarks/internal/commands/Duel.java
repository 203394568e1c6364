package org.netzplan.benchmarks.internal.commands;

import java.util.List;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;

/** Two answers for one project. */
record Duel(Score ours, Score peer) {
    /** A table for {@link #addRow}. */
    static Table table(String title) {
        return new Table(
                title,
                "Set",
                "Files",
                "Scheduled",
                "by CP-SAT",
                "Missed that CP-SAT schedules",
                "Mean makespan where both schedule",
                "CP-SAT's",
                "Shorter / longer",
                "Target: no longer, none missed");
    }

    static void addRow(Table table, String set, List<Duel> duels) {
        List<Duel> both = Figures.where(duels, duel -> duel.ours.scheduled() && duel.peer.scheduled());
        int missed = Figures.count(duels, duel -> duel.peer.scheduled() && !duel.ours.scheduled());
        double ours = Figures.mean(both, duel -> (double) duel.ours.objective());
        double peer = Figures.mean(both, duel -> (double) duel.peer.objective());
        table.row(
                set,
                duels.size(),
                Figures.count(duels, duel -> duel.ours.scheduled()),
                Figures.count(duels, duel -> duel.peer.scheduled()),
                missed,
                Figures.number(ours, 2),
                Figures.number(peer, 2),
                Figures.count(both, duel -> duel.ours.objective() < duel.peer.objective()) + " / "
                        + Figures.count(both, duel -> duel.ours.objective() > duel.peer.objective()),
                both.isEmpty() && missed == 0 ? "nothing to compare" : Figures.verdict(missed == 0 && ours <= peer));
    }
}
