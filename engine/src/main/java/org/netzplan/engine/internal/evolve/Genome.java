package org.netzplan.engine.internal.evolve;

/** A list of the activities with a way for each, and the schedule that a {@link Decoder} made of it. */
final class Genome {
    /** After decoding: by finish, the last first, which is the list for decoding it in the other direction. */
    final int[] list;

    final int[] ways;
    final int[] finish;

    /** By material, what the ways leave of the stock. */
    final long[] left;

    int makespan;

    /** The makespan, and a little for the material and capacity that the ways take. */
    double cost;

    /** Tells schedules apart. */
    long fingerprint;

    Genome(CrewProject project) {
        list = new int[project.size];
        ways = new int[project.size];
        finish = new int[project.size];
        left = new long[project.stock.length];
    }

    void countMaterials(CrewProject project) {
        for (int material = 0; material < left.length; material++) {
            left[material] = project.stock[material];
            for (int way : ways) {
                left[material] -= project.takes[material][way];
            }
        }
    }

    boolean canAfford(int activity, int way, CrewProject project) {
        boolean affordable = true;
        for (int material = 0; material < left.length; material++) {
            affordable &= project.takes[material][way] - project.takes[material][ways[activity]] <= left[material];
        }
        return affordable;
    }

    void take(int activity, int way, CrewProject project) {
        for (int material = 0; material < left.length; material++) {
            left[material] -= project.takes[material][way] - project.takes[material][ways[activity]];
        }
        ways[activity] = way;
    }
}
