package org.netzplan.engine.internal.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/**
 * Breeds one child after another, justifies it both ways, and lets it replace a worse member. The population is as
 * large as the budget can bring to agree.
 */
public final class Evolution implements Improver {
    private static final int LEAST_POPULATION = 16;
    private static final int MOST_POPULATION = 1000;

    /** About so many children for each member make a population agree. */
    private static final int GENERATIONS = 250;

    /** The most noise on a stranger's earliest finishes, in fiftieths of the critical path. */
    private static final int NOISE = 40;

    /** A child competes with the worst of so many members. */
    private static final int RIVALS = 4;

    /** Ways that leave material and capacity unused are room for later gains. This is their worth in steps of makespan. */
    private static final double WORTH_OF_STOCK = 2;

    private static final double WORTH_OF_WORK = 0.2;

    /** The work for one child, for each activity. */
    private static final int CHILD_WORK = 100;

    private final CrewProject project;
    private final Survey survey;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private final Decoder decoder;
    private final Breeder breeder;
    private final int[] topological;
    private final long[] earliestFinishes;
    private final List<Genome> population = new ArrayList<>();
    private final Set<Long> fingerprints = new HashSet<>();
    private Genome child;
    private int wanted;
    private long shortest = Long.MAX_VALUE;
    private long sinceGain;

    private Evolution(CrewProject project, Survey survey, Incumbent best, SplittableRandom random, Budget budget) {
        this.project = project;
        this.survey = survey;
        this.best = best;
        this.random = random;
        this.budget = budget;
        decoder = new Decoder(project, random, budget);
        breeder = new Breeder(project, random, budget);
        topological = survey.components.members;
        earliestFinishes = survey.network.timing.finishes(survey.earliest);
        child = new Genome(project);
    }

    /** Empty unless the project is of its kind. */
    public static List<Improver> forProject(Survey survey, Incumbent best, SplittableRandom random, Budget budget) {
        boolean suits = survey.components.cycleStructures() == 0 && CrewProject.isOne(survey.project);
        CrewProject project = suits ? CrewProject.of(survey.plant()) : null;
        return project == null ? List.of() : List.of(new Evolution(project, survey, best, random, budget));
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        if (wanted == 0) {
            beginAgain();
        }
        if (best.cost().makespan() < shortest) {
            adoptTheBest();
        }
        while (budget.used() < stop && !best.isOptimal()) {
            if (population.size() < wanted && sinceGain < wanted) {
                breedStranger();
            } else {
                breedChild();
            }
            if (++sinceGain > (long) GENERATIONS * wanted / 4) {
                beginAgain();
            }
        }
    }

    private void beginAgain() {
        long children = budget.workLeft() / ((long) CHILD_WORK * project.size);
        wanted = (int) Math.max(LEAST_POPULATION, Math.min(MOST_POPULATION, children / GENERATIONS));
        population.clear();
        fingerprints.clear();
        sinceGain = 0;
    }

    private void adoptTheBest() {
        Plan plan = survey.planOf(best);
        shortest = best.cost().makespan();
        System.arraycopy(project.waysOf(plan), 0, child.ways, 0, project.size);
        child.countMaterials(project);
        breeder.listBy(plan.finishes(), topological, child);
        raise(Integer.MAX_VALUE);
        admit(population.size() < wanted ? population.size() : worstOf(2 * RIVALS));
    }

    private void breedStranger() {
        int[] safe = population.isEmpty() ? project.waysOf(survey.planOf(best)) : anyMember().ways;
        System.arraycopy(safe, 0, child.ways, 0, project.size);
        breeder.switchWays(child, project.hasChoices() ? project.size : 0, safe);
        long noise = 1 + LongStream.of(earliestFinishes).max().orElse(0) * (1 + random.nextInt(NOISE)) / 50;
        long[] finishes = new long[project.size];
        Arrays.setAll(finishes, activity -> earliestFinishes[activity] + random.nextLong(noise));
        breeder.listBy(finishes, topological, child);
        raise(Integer.MAX_VALUE);
        admit(population.size());
    }

    private void breedChild() {
        Genome father = anyMember();
        Genome one = anyMember();
        Genome other = anyMember();
        breeder.cross(father, one.cost <= other.cost ? one : other, child);
        int loser = worstOf(RIVALS);
        if (raise(population.get(loser).makespan) && child.cost <= population.get(loser).cost) {
            admit(loser);
        }
    }

    /** Decodes the child both ways. False if it ends after the limit. */
    private boolean raise(int limit) {
        decoder.decode(child, Decoder.BACKWARD, false);
        if (child.makespan - 1 - child.makespan / 50 > limit) {
            return false;
        }
        decoder.decode(child, Decoder.FORWARD, true);
        child.cost = child.makespan + (project.hasChoices() ? costOfWays() : 0);
        if (child.makespan * project.step < shortest) {
            shortest = child.makespan * project.step;
            best.offer(project.planOf(child));
        }
        return child.makespan <= limit;
    }

    private double costOfWays() {
        double cost = 0;
        for (int way : child.ways) {
            cost += WORTH_OF_STOCK * project.price[way] + WORTH_OF_WORK * project.work[way];
        }
        budget.spend(2L * project.size);
        return cost;
    }

    private void admit(int place) {
        if (!fingerprints.add(child.fingerprint)) {
            return;
        }
        Genome admitted = child;
        if (place == population.size()) {
            child = new Genome(project);
            population.add(admitted);
            sinceGain = 0;
        } else {
            child = population.set(place, admitted);
            fingerprints.remove(child.fingerprint);
            sinceGain = admitted.makespan < child.makespan ? 0 : sinceGain;
        }
    }

    private Genome anyMember() {
        return population.get(random.nextInt(population.size()));
    }

    private int worstOf(int count) {
        int worst = random.nextInt(population.size());
        for (int i = 1; i < count; i++) {
            int other = random.nextInt(population.size());
            worst = population.get(other).cost > population.get(worst).cost ? other : worst;
        }
        return worst;
    }
}
