package org.netzplan.engine.internal.evolve;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** The serial scheme, forward or backward, with a word of free capacity for each step of time. */
final class Decoder {
    static final int FORWARD = 0;
    static final int BACKWARD = 1;

    /** Of a hundred activities, so many may take a way that ends sooner. */
    private static final int HASTE = 50;

    /** Of a hundred of those, so many instead spend their slack on a way that saves material. */
    private static final int THRIFT = 50;

    private final CrewProject project;
    private final SplittableRandom random;
    private final Budget budget;
    private final int[] duration;
    private final long[] need;
    private final long guards;
    private final long[] free;
    private final int[] finishingBy;
    private final int[] sorted;
    private int steps;

    Decoder(CrewProject project, SplittableRandom random, Budget budget) {
        this.project = project;
        this.random = random;
        this.budget = budget;
        duration = project.duration;
        need = project.need;
        guards = project.guards;
        free = Indices.filled(project.longestSchedule() + 1, project.idle);
        finishingBy = new int[free.length + 1];
        sorted = new int[project.size];
    }

    /** @param justifying whether the genome holds its schedule in the other direction, which it must then not exceed */
    void decode(Genome genome, int direction, boolean justifying) {
        int[][] before = project.before[direction];
        int[] finish = genome.finish;
        boolean choosing = project.hasChoices();
        int makespan = 0;
        steps = 0;
        for (int activity : genome.list) {
            int ready = 0;
            for (int earlier : before[activity]) {
                ready = Math.max(ready, finish[earlier]);
            }
            int way = genome.ways[activity];
            int start = earliestFit(way, ready, Integer.MAX_VALUE);
            if (choosing && random.nextInt(100) < HASTE) {
                int mirrored = justifying && random.nextInt(100) < THRIFT
                        ? genome.makespan - finish[activity] + duration[way]
                        : 0;
                start = chooseWay(genome, activity, ready, start, mirrored);
                way = genome.ways[activity];
            }
            int end = start + duration[way];
            for (int time = start; time < end; time++) {
                free[time] -= need[way];
            }
            finish[activity] = end;
            makespan = Math.max(makespan, end);
        }
        genome.makespan = makespan;
        Arrays.fill(free, 0, makespan, project.idle);
        sortByFinish(genome);
        budget.spend(100 + 36L * project.size + 4L * steps + makespan);
    }

    /** Looks at the end of a stretch first, so that an obstacle there skips the whole of it. */
    private int earliestFit(int way, int ready, int last) {
        long needed = need[way];
        int length = duration[way];
        int start = ready;
        int checked = ready;
        for (int time = start + length - 1; time >= checked; ) {
            if (((free[time] - needed) & guards) == guards) {
                time--;
            } else {
                checked = start + length;
                start = time + 1;
                time = start > last ? -1 : start + length - 1;
                steps++;
            }
        }
        return start;
    }

    /** Takes the way that ends first. All that end by {@code inTime} count as equal, and then material decides. */
    private int chooseWay(Genome genome, int activity, int ready, int givenStart, int inTime) {
        int start = givenStart;
        int given = genome.ways[activity];
        int end = Math.max(inTime, start + duration[given]);
        for (int way = project.firstWay[activity]; way < project.firstWay[activity + 1]; way++) {
            int last = end - duration[way] - (project.price[way] < project.price[genome.ways[activity]] ? 0 : 1);
            if (way != given
                    && last >= ready
                    && last + duration[way] >= inTime
                    && genome.canAfford(activity, way, project)) {
                int fit = earliestFit(way, ready, last);
                steps += 4;
                if (fit <= last) {
                    genome.take(activity, way, project);
                    start = fit;
                    end = Math.max(inTime, fit + duration[way]);
                }
            }
        }
        steps += 7;
        return start;
    }

    /** A counting sort that reverses ties, since an activity of no duration may finish with its predecessor. */
    private void sortByFinish(Genome genome) {
        int[] finish = genome.finish;
        Arrays.fill(finishingBy, 0, genome.makespan + 1, 0);
        long fingerprint = 0;
        for (int activity = 0; activity < finish.length; activity++) {
            finishingBy[finish[activity]]++;
            fingerprint = 31 * fingerprint + finish[activity];
        }
        for (int time = genome.makespan - 1; time >= 0; time--) {
            finishingBy[time] += finishingBy[time + 1];
        }
        for (int activity : genome.list) {
            sorted[--finishingBy[finish[activity]]] = activity;
        }
        System.arraycopy(sorted, 0, genome.list, 0, sorted.length);
        genome.fingerprint = fingerprint;
    }
}
