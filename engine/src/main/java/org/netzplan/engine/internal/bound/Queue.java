package org.netzplan.engine.internal.bound;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * One resource as a single fast machine that may interrupt its work. The weighted sum of the mean times at which its
 * activities are worked on is least if the one with the most weight for its work always goes first (Goemans 1996).
 */
final class Queue {
    /** By release. The other arrays count by place in it. */
    final int[] activities;

    /** By how much each is late, if it finishes half its duration after its mean time in the last run. */
    final double[] lateness;

    private final double[] release;
    private final double[] work;

    /** The last mean time at which it is not late. */
    private final double[] due;

    private final double[] left;
    private final double[] priority;

    /** @param lastStart by activity */
    Queue(Bottlenecks.Bottleneck resource, Analysis analysis, long[] lastStart) {
        WorkCalendar clock = resource.sharedCalendar(analysis.network.timing);
        int[] members = resource.members.toArray();
        int[] places = Indices.where(members.length, place -> lastStart[members[place]] < NEVER);
        Indices.sort(places, Indices.pick(analysis.earliest, members));
        activities = IntStream.of(places).map(place -> members[place]).toArray();
        lateness = new double[places.length];
        release = new double[places.length];
        work = new double[places.length];
        due = new double[places.length];
        left = new double[places.length];
        priority = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            double duration = (double) analysis.network.timing.duration[activities[i]];
            release[i] = timeOn(clock, analysis.earliest[activities[i]]);
            work[i] = duration * (double) resource.shares.get(places[i]) / (double) resource.capacity;
            due[i] = timeOn(clock, lastStart[activities[i]]) + duration / 2;
        }
    }

    private static double timeOn(@Nullable WorkCalendar clock, long time) {
        return (double) (clock == null ? time : clock.workBefore(time));
    }

    /** Returns the weighted sum of the latenesses, less a margin for rounding. No schedule has a smaller one. */
    double run(double[] weights) {
        for (int i = 0; i < activities.length; i++) {
            left[i] = work[i];
            priority[i] = -weights[i] / work[i];
            lateness[i] = -due[i];
        }
        PriorityQueue<Integer> waiting =
                new PriorityQueue<>((one, other) -> Double.compare(priority[one], priority[other]));
        double now = Double.NEGATIVE_INFINITY;
        for (int next = 0; next < activities.length || !waiting.isEmpty(); ) {
            double arrival = next < activities.length ? release[next] : Double.POSITIVE_INFINITY;
            if (waiting.isEmpty() || arrival <= now) {
                now = Math.max(now, arrival);
                waiting.add(next++);
            } else {
                int running = waiting.element();
                boolean ends = left[running] <= arrival - now;
                double length = ends ? left[waiting.remove()] : arrival - now;
                lateness[running] += (now + length / 2) * (length / work[running]);
                left[running] -= length;
                now = ends ? now + length : arrival;
            }
        }
        double sum = 0;
        for (int i = 0; i < activities.length; i++) {
            sum += weights[i] * (lateness[i] - 1e-10 * (Math.abs(now) + Math.abs(due[i]) + Math.abs(release[i])));
        }
        return sum;
    }
}
