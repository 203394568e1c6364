package org.netzplan.benchmarks.internal.commands.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether every project gets a right answer, and on time. */
@Command(
        name = "answers",
        description = "Counts UNRESOLVED and wrong answers on all sets; times limits and cancelling.")
public final class AnswersBenchmark extends SetMeasurement {
    private static final Set<String> LARGE_SETS = Set.of("UBO500", "UBO1000");
    private static final int CANCEL_TARGET_MILLIS = 50;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description =
                    "Tries short limits and cancelling on this many hard projects of each set (default: ${DEFAULT-VALUE}).")
    int sample = 5;

    private record Solved(Instance instance, Score answer) {}

    private final Map<Long, List<Score>> byLimit = new TreeMap<>();

    @Override
    protected void measureSets() throws IOException {
        Map<String, List<Instance>> selection = sets.select(
                "j10", "j20", "j30", "ubo10", "ubo20", "ubo50", "c", "d", "ubo100", "ubo200", "ubo500", "ubo1000");
        warmUp(selection, List.of(within(100)));
        Table table = new Table(
                "Answers",
                "Set",
                "Limit in ms",
                "Files",
                "Scheduled",
                "Optimal",
                "Infeasible",
                "UNRESOLVED",
                "Over reference",
                "Target: 0 UNRESOLVED");
        List<Instance> hard = new ArrayList<>();
        for (Map.Entry<String, List<Instance>> set : selection.entrySet()) {
            long limit = LARGE_SETS.contains(set.getKey()) ? 5_000 : 1_000;
            List<Solved> all = announced(set).stream()
                    .map(file -> new Solved(file, timed(file, limit)))
                    .toList();
            List<Solved> comparable = Figures.where(
                    all, s -> s.answer().scheduled() && s.instance().knownFeasible());
            int unresolved = Figures.count(all, s -> s.answer().unresolved());
            table.row(
                    set.getKey(),
                    limit,
                    all.size(),
                    Figures.count(all, s -> s.answer().scheduled()),
                    Figures.count(all, s -> s.answer().optimal()),
                    Figures.count(all, s -> s.answer().infeasible()),
                    unresolved,
                    Figures.percent(
                            Figures.mean(
                                    comparable,
                                    s -> (double) s.answer().objective()
                                                    / s.instance().upper()
                                            - 1),
                            2),
                    Figures.verdict(unresolved == 0));
            Figures.spread(Figures.where(all, s -> !s.answer().proved()), sample)
                    .forEach(s -> hard.add(s.instance()));
        }
        table.print();
        for (Instance instance : hard) {
            timed(instance, 10);
            timed(instance, 100);
        }
        printLimits();
        printCancelling(hard);
    }

    private Score timed(Instance instance, long limit) {
        Score answer = netzplan(instance, limit);
        byLimit.computeIfAbsent(limit, key -> new ArrayList<>()).add(answer);
        return answer;
    }

    private void printLimits() {
        Table table = new Table(
                "Time limits",
                "Limit in ms",
                "Solves",
                "Median ms of those without a proof",
                "Longest ms",
                "Too late",
                "Target: within 10% + 5 ms");
        byLimit.forEach((limit, answers) -> {
            int late = Figures.count(answers, answer -> answer.millis() > 1.1 * limit + 5);
            table.row(
                    limit,
                    answers.size(),
                    Figures.number(Figures.median(Figures.where(answers, a -> !a.proved()), Score::millis), 1),
                    Figures.number(Figures.max(answers, Score::millis), 1),
                    late,
                    Figures.verdict(late == 0));
        });
        table.print();
    }

    private void printCancelling(List<Instance> hard) {
        Table table = new Table(
                "Cancelling",
                "Cancelled after ms",
                "Solves",
                "Median ms to stop",
                "Longest ms",
                "Target: within 50 ms");
        for (long after : new long[] {1, 20, 200}) {
            List<Double> delays = hard.stream()
                    .map(instance -> millisToStop(instance.read(), after))
                    .toList();
            List<Double> cancelled = Figures.where(delays, delay -> delay >= 0);
            double longest = Figures.max(cancelled, delay -> delay);
            table.row(
                    after,
                    cancelled.size(),
                    Figures.number(Figures.median(cancelled, delay -> delay), 2),
                    Figures.number(longest, 2),
                    cancelled.isEmpty() ? "nothing to cancel" : Figures.verdict(longest <= CANCEL_TARGET_MILLIS));
        }
        table.print();
    }

    /** Negative if the solve ended before it was cancelled. */
    private double millisToStop(ScheduleRequest request, long after) {
        request.setOptions(within(5_000));
        long moment = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(after);
        try {
            planner.plan(request, () -> System.nanoTime() >= moment);
        } catch (CancellationException expected) {
            // Only the delay counts: a solve that ignores the signal shows as a long one.
        }
        return (System.nanoTime() - moment) / 1e6;
    }
}
