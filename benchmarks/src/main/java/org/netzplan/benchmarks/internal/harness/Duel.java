package org.netzplan.benchmarks.internal.harness;

import java.util.List;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;

/** Two answers for one project. */
public record Duel(Score ours, Score peer) {
    public boolean bothScheduled() {
        return ours.scheduled() && peer.scheduled();
    }

    /** Whether only the other has a schedule or a proof that there is none. */
    public boolean lost() {
        return ours.unresolved() && !peer.unresolved();
    }

    /** Our value over the other's, if both are scheduled. */
    public double ratio() {
        return ours.objective() == peer.objective() ? 1 : (double) ours.objective() / peer.objective();
    }

    /** How many of ours are better, and how many worse, where both are scheduled. */
    public static String tally(List<Duel> duels) {
        List<Duel> both = Figures.where(duels, Duel::bothScheduled);
        return Figures.count(both, duel -> duel.ratio() < 1) + " / " + Figures.count(both, duel -> duel.ratio() > 1);
    }

    /** A table for {@link #addRow}. */
    public static Table table(String title) {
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

    public static void addRow(Table table, String set, List<Duel> duels) {
        List<Duel> both = Figures.where(duels, Duel::bothScheduled);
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
                tally(both),
                both.isEmpty() && missed == 0 ? "nothing to compare" : Figures.verdict(missed == 0 && ours <= peer));
    }
}
