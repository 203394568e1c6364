package org.netzplan.benchmarks.internal.commands.plants;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.benchmarks.internal.dispatch.DueDateDispatcher;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.Factories;
import org.netzplan.benchmarks.internal.harness.Measurement;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Orders, shifts and due dates. */
@Command(
        name = "factory",
        description = "Times calendars, and compares weighted tardiness with dispatching and CP-SAT.")
public final class FactoryBenchmark extends Measurement {
    private static final int REPEATS = 5;

    @Mixin
    Factories factories = new Factories(30);

    @Option(
            names = "--peer-workers",
            paramLabel = "N",
            converter = Positive.class,
            description = "CP-SAT's workers, which share the core (default: ${DEFAULT-VALUE}).")
    int peerWorkers = 8;

    @Override
    protected int measure() throws InvalidRequestException {
        measureCalendars();
        List<Duel> dispatched = new ArrayList<>();
        List<Duel> solved = new ArrayList<>();
        for (ScheduleRequest shifts : factories.seeded(true)) {
            String name = shifts.getRequestId();
            Score dispatcher = Score.of(DueDateDispatcher.dispatch(shifts));
            dispatched.add(new Duel(inOneSecond(name, shifts), logged(name, "earliest due date", dispatcher)));
        }
        for (ScheduleRequest plain : factories.seeded(false)) {
            String name = plain.getRequestId() + "-plain";
            System.err.println(name);
            Score peer = CpSat.solve(Rulebook.of(Requests.expand(plain)), 10_000, peerWorkers);
            solved.add(new Duel(inOneSecond(name, plain), logged(name, "CP-SAT 10000 ms", peer)));
        }
        Table table = new Table(
                "Weighted tardiness at 1 s on " + solved.size() + " factories",
                "Against",
                "Scheduled",
                "by the other",
                "Mean where both schedule",
                "The other's",
                "Lower by",
                "Better / worse",
                "Target",
                "Result");
        addRow(table, "Earliest due date, with calendars", dispatched, 0.2);
        addRow(table, "CP-SAT at 10 s, without calendars", solved, 0);
        table.print();
        return 0;
    }

    /**
     * Taking the calendars out of the example leaves its dates where they are, so the shop has far more time for the
     * same orders. The second row moves the dates to the same working time, which keeps them as tight.
     */
    private void measureCalendars() {
        Table table = new Table(
                "Calendars at default effort",
                "Factory",
                "Median ms with calendars",
                "without",
                "Ratio",
                "Target: scheduled, at most 3");
        ScheduleRequest given = factories.example();
        ScheduleRequest plain = withoutCalendars(given);
        ScheduleRequest seeded = factories.seeded(true).get(0);
        ScheduleRequest seededPlain = factories.seeded(false).get(0);
        warmUp(List.of(given, plain, seeded, seededPlain), List.of(given.getOptions()));
        addTimes(table, "The example, same dates", given, plain);
        addTimes(table, "A seeded one, dates at the same working time", seeded, seededPlain);
        table.print();
    }

    private void addTimes(Table table, String name, ScheduleRequest with, ScheduleRequest without) {
        List<Duel> runs = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            runs.add(new Duel(
                    logged(name, "Netzplan default", Score.of(planner.plan(with))),
                    logged(name, "Netzplan default, no calendars", Score.of(planner.plan(without)))));
        }
        double slow = Figures.median(runs, run -> run.ours().millis());
        double fast = Figures.median(runs, run -> run.peer().millis());
        boolean scheduled = runs.stream().allMatch(Duel::bothScheduled);
        table.row(
                name,
                Figures.number(slow, 0),
                Figures.number(fast, 0),
                Figures.number(slow / fast, 2),
                Figures.verdict(scheduled && slow <= 3 * fast));
    }

    private static ScheduleRequest withoutCalendars(ScheduleRequest request) {
        ScheduleRequest plain =
                ScheduleRequest.newBuilder(request).setCalendars(List.of()).build();
        plain.getResources().forEach(resource -> resource.setCalendar(null));
        plain.getLags().forEach(lag -> lag.setCalendar(null));
        plain.getProducts().forEach(product -> product.getRouting().forEach(step -> step.setWaitCalendar(null)));
        return plain;
    }

    private Score inOneSecond(String name, ScheduleRequest request) {
        return logged(name, "Netzplan 1000 ms", Score.of(plan(request, within(1_000))));
    }

    private static void addRow(Table table, String other, List<Duel> duels, double target) {
        List<Duel> both = Figures.where(duels, Duel::bothScheduled);
        int scheduled = Figures.count(duels, duel -> duel.ours().scheduled());
        double ours = Figures.mean(both, duel -> (double) duel.ours().objective());
        double theirs = Figures.mean(both, duel -> (double) duel.peer().objective());
        table.row(
                other,
                scheduled,
                Figures.count(duels, duel -> duel.peer().scheduled()),
                Figures.number(ours, 0),
                Figures.number(theirs, 0),
                Figures.percent(1 - ours / theirs, 1),
                Duel.tally(both),
                target == 0 ? "no worse" : Figures.percent(target, 0) + " lower",
                Figures.verdict(scheduled == duels.size() && (both.isEmpty() || ours <= (1 - target) * theirs)));
    }
}
