package org.netzplan.engine.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;

/** Lets improvers take turns. One that fails to gain while another does gets shorter turns, until it gains again. */
final class Turns {
    private static final double FADING = 0.8;
    private static final double LEAST_FORM = 0.2;

    private final Incumbent best;
    private final Budget budget;
    private final List<Player> players = new ArrayList<>();

    private static final class Player {
        final Improver improver;
        final double share;
        double form = 1;
        boolean gained;

        /** Work that it has used beyond its turns, since its steps can be long. */
        long debt;

        Player(Improver improver, double share) {
            this.improver = improver;
            this.share = share;
        }
    }

    Turns(Incumbent best, Budget budget) {
        this.best = best;
        this.budget = budget;
    }

    /** @param share its longest turn, as a multiple of the common one */
    void add(Improver improver, double share) {
        players.add(new Player(improver, share));
    }

    /** One turn for each. Returns whether the schedule got better. */
    boolean round(long turn) {
        boolean gained = false;
        for (Player player : players) {
            Objective.Cost before = best.cost();
            long work = (long) ((double) turn * player.share * player.form) - player.debt;
            long began = budget.used();
            if (work > 0 && !best.isOptimal()) {
                player.improver.run(work);
            }
            player.debt = Math.max(0, budget.used() - began - work);
            player.gained = best.cost().isBelow(before);
            gained |= player.gained;
        }
        for (Player player : players) {
            player.form = player.gained
                    ? 1
                    : gained
                            ? Math.max(LEAST_FORM, player.form * FADING)
                            : Math.min(1, player.form / Math.sqrt(FADING));
        }
        return gained;
    }
}
