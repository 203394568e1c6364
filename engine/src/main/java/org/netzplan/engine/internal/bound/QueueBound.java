package org.netzplan.engine.internal.bound;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * A lower bound on the weighted tardiness. A due date is at least as tardy as any activity that leads to it is late, so
 * its weight can be split among those, and each resource then bounds what its {@link Queue} costs. Any split gives a
 * bound; round by round, weight moves to the activities that come out latest.
 */
public final class QueueBound {
    private static final int MOST_ROUNDS = 120;
    private static final double FIRST_RATE = 3;
    private static final int WORK_PER_ACTIVITY = 220;

    private final Objective objective;
    private final List<Queue> queues = new ArrayList<>();
    private final List<double[]> weights = new ArrayList<>();

    /** By activity: the due date that it serves most urgently, and by when it must start for that. */
    private final int[] dateOf;

    private final long[] lastStart;

    /** By due date: how tardy it is when nothing waits, and the weight that rests on that. */
    private final double[] certain;

    private final double[] resting;

    private QueueBound(Analysis analysis, Objective objective, Budget budget) {
        this.objective = objective;
        dateOf = new int[analysis.network.size];
        lastStart = Indices.filled(analysis.network.size, NEVER);
        passDueDatesBack(analysis);
        certain = new double[objective.due.length];
        resting = new double[objective.due.length];
        Arrays.setAll(certain, date ->
                (double) Math.max(0, objective.completion(date, analysis.earliest) - objective.due[date]));
        Arrays.fill(resting, 1);
        for (Bottlenecks.Bottleneck resource : Bottlenecks.resources(analysis.network, budget)) {
            Queue queue = new Queue(resource, analysis, lastStart);
            queues.add(queue);
            weights.add(DoubleStream.generate(() -> 1)
                    .limit(queue.activities.length)
                    .toArray());
        }
    }

    /** Takes about that much work, and at least one round. */
    public static long of(Analysis analysis, Objective objective, long work, Budget budget) {
        QueueBound bound = new QueueBound(analysis, objective, budget);
        long perRound = 100
                + WORK_PER_ACTIVITY
                        * bound.weights.stream()
                                .mapToLong(queue -> queue.length)
                                .sum();
        long rounds = Math.max(1, Math.min(MOST_ROUNDS, work / perRound));
        double best = 0;
        for (int round = 0; round < rounds; round++) {
            best = Math.max(best, bound.evaluate());
            bound.shiftWeights(FIRST_RATE / Math.sqrt(round + 1.0));
            budget.spend(perRound);
        }
        return (long) Math.ceil(best * (1 - 1e-9));
    }

    /** Any path will do, so one sweep is enough even round cycles. */
    private void passDueDatesBack(Analysis analysis) {
        Graph graph = analysis.network.graph;
        long[] duration = graph.timing.duration;
        for (int date = 0; date < objective.due.length; date++) {
            for (DueDate.End end : objective.ends[date]) {
                serve(end.activity(), date, objective.due[date] - end.rest() - duration[end.activity()]);
            }
        }

        for (int at = graph.size - 1; at >= 0; at--) {
            int head = analysis.components.members[at];
            for (int entry = graph.in.begin[head];
                    lastStart[head] < NEVER && entry < graph.in.begin[head + 1];
                    entry++) {
                int tail = graph.in.other[entry];
                long weight = graph.sureWeight(graph.in.arc[entry]);
                if (weight > -NEVER / 1024) {
                    serve(tail, dateOf[head], lastStart[head] - weight);
                }
            }
        }
    }

    private void serve(int activity, int date, long start) {
        if (start < lastStart[activity]) {
            lastStart[activity] = start;
            dateOf[activity] = date;
        }
    }

    private double evaluate() {
        double[] total = resting.clone();
        forEachActivity((queue, place, date) -> total[date] += weights.get(queue)[place]);
        forEachActivity(
                (queue, place, date) -> weights.get(queue)[place] *= (double) objective.weight[date] / total[date]);
        double bound = 0;
        for (int date = 0; date < resting.length; date++) {
            resting[date] *= (double) objective.weight[date] / total[date];
            bound += resting[date] * certain[date];
        }
        for (int queue = 0; queue < queues.size(); queue++) {
            bound += queues.get(queue).run(weights.get(queue));
        }
        return bound;
    }

    /** Each weight shrinks with the distance from the latest of its due date, measured in that date's own spread. */
    private void shiftWeights(double rate) {
        double[] latest = certain.clone();
        double[] earliest = certain.clone();
        forEachActivity((queue, place, date) -> {
            latest[date] = Math.max(latest[date], queues.get(queue).lateness[place]);
            earliest[date] = Math.min(earliest[date], queues.get(queue).lateness[place]);
        });
        for (int date = 0; date < resting.length; date++) {
            resting[date] *= fading(rate, certain[date], earliest[date], latest[date]);
        }
        forEachActivity((queue, place, date) -> weights.get(queue)[place] *=
                fading(rate, queues.get(queue).lateness[place], earliest[date], latest[date]));
    }

    private static double fading(double rate, double lateness, double earliest, double latest) {
        return StrictMath.exp(-rate * (latest - lateness) / (1 + latest - earliest));
    }

    private interface Visitor {
        void visit(int queue, int place, int date);
    }

    private void forEachActivity(Visitor visitor) {
        for (int queue = 0; queue < queues.size(); queue++) {
            int[] activities = queues.get(queue).activities;
            for (int place = 0; place < activities.length; place++) {
                visitor.visit(queue, place, dateOf[activities[place]]);
            }
        }
    }
}
