package org.netzplan.benchmarks.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netzplan.benchmarks.internal.dispatch.Dispatcher;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.projects.FactoryGenerator;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.sets.Positive;
import org.netzplan.benchmarks.internal.sets.RequestFile;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Orders, shifts and due dates. */
@Command(
        name = "factory",
        description = "Times calendars, and compares weighted tardiness with dispatching and CP-SAT.")
public final class FactoryBenchmark extends Measurement {
    private static final int REPEATS = 5;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = Positive.class,
            description = "The number of seeded factories (default: ${DEFAULT-VALUE}).")
    int sample = 30;

    @Option(
            names = "--orders",
            paramLabel = "N",
            converter = Positive.class,
            description = "The orders of each (default: ${DEFAULT-VALUE}).")
    int orders = 50;

    @Option(
            names = "--example",
            paramLabel = "FILE",
            defaultValue = "${sys:netzplan.root:-.}/examples/factory.json",
            description = "The factory that is timed with and without its calendars (default: examples/factory.json).")
    Path example = Path.of("");

    @Override
    int measure() throws InvalidRequestException {
        measureCalendars();
        List<Duel> dispatched = new ArrayList<>();
        List<Duel> solved = new ArrayList<>();
        for (int seed = 1; seed <= sample; seed++) {
            String name = "factory-" + seed;
            System.err.println(name);
            ScheduleRequest shifts = FactoryGenerator.generate(seed, orders, true);
            Score dispatcher = Score.of(Dispatcher.dispatch(shifts));
            dispatched.add(new Duel(inOneSecond(name, shifts), logged(name, "earliest due date", dispatcher)));

            ScheduleRequest plain = FactoryGenerator.generate(seed, orders, false);
            Score ours = inOneSecond(name + "-plain", plain);
            Score peer =
                    CpSat.solve(Rulebook.of(Requests.expand(plain)), 10_000, 1);
            solved.add(new Duel(ours, logged(name + "-plain", "CP-SAT 10000 ms", peer)));
        }
        Table table = new Table(
                "Weighted tardiness at 1 s on " + sample + " factories of " + orders + " orders",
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
        ScheduleRequest given = RequestFile.read(example);
        ScheduleRequest plain = withoutCalendars(given);
        ScheduleRequest seeded = FactoryGenerator.generate(1, orders, true);
        ScheduleRequest seededPlain = FactoryGenerator.generate(1, orders, false);
        warmUp(List.of(given, plain, seeded, seededPlain), List.of(given.getOptions()));
        addTimes(table, "The example, same dates", given, plain);
        addTimes(table, "Seed 1, dates at the same working time", seeded, seededPlain);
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
        boolean scheduled = runs.stream()
                .allMatch(run -> run.ours().scheduled() && run.peer().scheduled());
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
        Options options = within(1_000);
        options.setObjective(Objective.WEIGHTED_TARDINESS);
        return logged(name, "Netzplan 1000 ms", Score.of(plan(request, options)));
    }

    private static void addRow(Table table, String other, List<Duel> duels, double target) {
        List<Duel> both = Figures.where(
                duels, duel -> duel.ours().scheduled() && duel.peer().scheduled());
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
                Figures.count(
                                both,
                                duel -> duel.ours().objective() < duel.peer().objective()) + " / "
                        + Figures.count(
                                both,
                                duel -> duel.ours().objective() > duel.peer().objective()),
                target == 0 ? "no worse" : Figures.percent(target, 0) + " lower",
                Figures.verdict(scheduled == duels.size() && (both.isEmpty() || ours <= (1 - target) * theirs)));
    }
}
