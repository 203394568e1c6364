package org.netzplan.engine.internal.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.shop.Sequences.Snapshot;
import org.netzplan.engine.internal.support.Budget;

/**
 * Lowers the makespan or the tardiness of a machine shop by tabu walks. Their best solutions form an elite, and further walks begin
 * between two of those, after the path relinking of Peng, Lü and Cheng (2015). The elite is as large as the work that
 * is left can make use of, so in a large shop and towards the end each walk begins at the best solution.
 */
final class TabuSearch implements Improver {
    /**
     * How the work is divided into walks.
     *
     * @param patience a walk ends after so many steps without gain
     * @param walksPerMember the elite has a member for so many walks that are still to come
     */
    record Tempo(int patience, int walksPerMember) {}

    static final Tempo LONG_WALKS = new Tempo(4000, 4);
    static final Tempo SHORT_WALKS = new Tempo(20, 20);

    private static final int LARGEST_ELITE = 30;
    /** Offering a plan costs as much as several steps, so gains are gathered for this much work an operation. */
    private static final int WORK_BETWEEN_OFFERS = 400;

    private final Survey survey;
    private final Sequences sequences;
    private final Neighbourhood goal;
    private final Openings openings;
    private final Tempo tempo;
    private final TabuWalk walk;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Budget budget;
    private final List<Snapshot> elite = new ArrayList<>();
    private Snapshot bestOfWalk;
    private long known;
    private long nextOffer;
    private int idleSteps;
    private int walks;
    private long walked;

    TabuSearch(
            Survey survey,
            Sequences sequences,
            Neighbourhood goal,
            Openings openings,
            Tempo tempo,
            Incumbent incumbent,
            SplittableRandom random,
            Budget budget) {
        this.survey = survey;
        this.incumbent = incumbent;
        this.random = random;
        this.budget = budget;
        this.sequences = sequences;
        this.goal = goal;
        this.openings = openings;
        this.tempo = tempo;
        walk = new TabuWalk(sequences, goal, random);
        sequences.load(survey.planOf(incumbent));
        openings.first();
        bestOfWalk = sequences.snapshot(goal.cost());
        known = goal.partOf(incumbent.cost());
        offer();
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        if (goal.partOf(incumbent.cost()) < known) {
            known = goal.partOf(incumbent.cost());
            sequences.load(survey.planOf(incumbent));
            beginWalk();
        }
        while (budget.used() < stop && known > bound()) {
            long before = budget.used();
            boolean moved = walk.step(bestOfWalk.cost());
            budget.neighbourhoods++;
            if (goal.cost() < bestOfWalk.cost()) {
                bestOfWalk = sequences.snapshot(goal.cost());
                idleSteps = 0;
            }
            walked += budget.used() - before;
            if (!moved || ++idleSteps > tempo.patience) {
                offer();
                nextWalk();
            } else if (budget.used() >= nextOffer || bestOfWalk.cost() <= bound()) {
                offer();
            }
        }
        offer();
    }

    private long bound() {
        return goal.partOf(new Objective.Cost(incumbent.tardinessBound(), incumbent.makespanBound()));
    }

    private void offer() {
        if (bestOfWalk.cost() < known) {
            known = bestOfWalk.cost();
            incumbent.offer(bestOfWalk.plan());
            nextOffer = budget.used() + (long) WORK_BETWEEN_OFFERS * sequences.shop.size;
            budget.spend(15L * sequences.shop.size);
        }
    }

    private void nextWalk() {
        walks++;
        budget.spend(500);
        elite.removeIf(member -> member.cost() == bestOfWalk.cost());
        elite.add(bestOfWalk);
        elite.sort(Comparator.comparingLong(Snapshot::cost));
        long walksLeft = budget.workLeft() / Math.max(1, walked / walks);
        int room = (int) Math.max(1, Math.min(LARGEST_ELITE, walksLeft / tempo.walksPerMember));
        elite.subList(Math.min(room, elite.size()), elite.size()).clear();
        if (elite.size() < room) {
            openings.atRandom();
        } else if (room == 1) {
            openings.between(elite.get(0), elite.get(0));
        } else {
            int one = random.nextInt(room);
            openings.between(elite.get(one), elite.get((one + 1 + random.nextInt(room - 1)) % room));
        }
        beginWalk();
    }

    private void beginWalk() {
        bestOfWalk = sequences.snapshot(goal.cost());
        idleSteps = 0;
        walk.forget();
    }
}
