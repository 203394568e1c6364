package org.netzplan.engine.internal.evolve;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** Makes lists and ways for decoding backward: at random, or from two parents. */
final class Breeder {
    /** The densest of so many stretches is inherited. */
    private static final int WINDOWS = 3;

    /** A child has at most so many activities moved, and so many ways changed, at random. */
    private static final int MOVES = 3;

    private static final int SWITCHES = 2;

    private final CrewProject project;
    private final SplittableRandom random;
    private final Budget budget;
    private final int size;
    private final int[] place;
    private final double[] workBefore;

    Breeder(CrewProject project, SplittableRandom random, Budget budget) {
        this.project = project;
        this.random = random;
        this.budget = budget;
        size = project.size;
        place = new int[size];
        workBefore = new double[size + 1];
    }

    /** Sorts by these finishes, the last first, as far as each activity stays behind its successors. */
    void listBy(long[] finishes, int[] topological, Genome genome) {
        long[] key = new long[size];
        for (int i = 0; i < size; i++) {
            int activity = topological[size - 1 - i];
            genome.list[i] = activity;
            key[activity] = -finishes[activity];
            for (int successor : project.before[Decoder.BACKWARD][activity]) {
                key[activity] = Math.max(key[activity], key[successor]);
            }
        }
        Indices.sort(genome.list, key);
        budget.spend(80L * size);
    }

    /** The child keeps a dense stretch of its father's, and has what lies before and after it from its mother. */
    void cross(Genome father, Genome mother, Genome child) {
        for (int i = 0; i < size; i++) {
            place[father.list[i]] = i;
            workBefore[i + 1] = workBefore[i] + project.work[father.ways[father.list[i]]];
        }
        int length = size / 4 + random.nextInt(size / 2 + 1);
        int from = densestStretch(father, length);
        int head = 0;
        int tail = from + length;
        for (int activity : mother.list) {
            int at = place[activity];
            boolean fathers = at >= from && at < from + length;
            child.list[fathers ? at : at < from ? head++ : tail++] = activity;
            child.ways[activity] = fathers ? father.ways[activity] : mother.ways[activity];
        }
        budget.spend(150 + 9L * size);
        for (int moves = random.nextInt(MOVES + 1); moves > 0; moves--) {
            moveOne(child.list);
        }
        if (project.hasChoices()) {
            switchWays(child, random.nextInt(SWITCHES + 1), father.ways);
        }
    }

    private int densestStretch(Genome father, int length) {
        int densest = 0;
        double most = -1;
        for (int tries = 0; tries < WINDOWS; tries++) {
            int from = Math.max(0, Math.min(size - length, random.nextInt(size - length / 2 + 1) - length / 4));
            int end = from + length < size ? father.finish[father.list[from + length]] : 0;
            double density =
                    (workBefore[from + length] - workBefore[from]) / (1 + father.finish[father.list[from]] - end);
            densest = density > most ? from : densest;
            most = Math.max(most, density);
        }
        return densest;
    }

    /** Moves an activity towards a random place, until it meets a neighbour. */
    private void moveOne(int[] list) {
        int at = random.nextInt(size);
        int goal = random.nextInt(size);
        int activity = list[at];
        int[] neighbours = project.before[goal < at ? Decoder.BACKWARD : Decoder.FORWARD][activity];
        int step = goal < at ? -1 : 1;
        for (; at != goal && !contains(neighbours, list[at + step]); at += step) {
            list[at] = list[at + step];
        }
        list[at] = activity;
        budget.spend(100);
    }

    private static boolean contains(int[] activities, int sought) {
        for (int activity : activities) {
            if (activity == sought) {
                return true;
            }
        }
        return false;
    }

    /** Changes some ways at random, and then others until the materials last. Failing that, it takes the safe ones. */
    void switchWays(Genome genome, int count, int[] safe) {
        for (int i = 0; i < count; i++) {
            int activity = random.nextInt(size);
            genome.ways[activity] = anyWay(activity);
        }
        genome.countMaterials(project);
        double shortage = shortage(genome, 0, genome.ways[0]);
        int tries = 0;
        for (; shortage > 0 && tries < 4 * size; tries++) {
            int activity = random.nextInt(size);
            int way = anyWay(activity);
            double then = shortage(genome, activity, way);
            // At first it waits for changes that cost little time.
            if (then < shortage && 3 * (project.duration[way] - project.duration[genome.ways[activity]]) <= tries) {
                genome.take(activity, way, project);
                shortage = then;
            }
        }
        if (shortage > 0) {
            System.arraycopy(safe, 0, genome.ways, 0, size);
            genome.countMaterials(project);
        }
        budget.spend(3L * size + 35L * (count + tries));
    }

    private int anyWay(int activity) {
        return random.nextInt(project.firstWay[activity], project.firstWay[activity + 1]);
    }

    /** If the activity took that way. */
    private double shortage(Genome genome, int activity, int way) {
        double shortage = 0;
        for (int material = 0; material < genome.left.length; material++) {
            long more = project.takes[material][way] - project.takes[material][genome.ways[activity]];
            shortage += (double) Math.max(0, more - genome.left[material]) / (double) (1 + project.stock[material]);
        }
        return shortage;
    }
}
