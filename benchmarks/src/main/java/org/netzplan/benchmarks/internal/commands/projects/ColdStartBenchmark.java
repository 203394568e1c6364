package org.netzplan.benchmarks.internal.commands.projects;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.benchmarks.internal.harness.Duel;
import org.netzplan.benchmarks.internal.harness.SetMeasurement;
import org.netzplan.benchmarks.internal.peer.SavedPeer;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.report.Table;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.schemas.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a user gets who tries the command: each set goes to a new process, whose JVM compiles while it solves. */
@Command(name = "cold", description = "Compares `netzplan solve` at 100 ms, from a cold start, with CP-SAT's 1 s.")
public final class ColdStartBenchmark extends SetMeasurement {
    @Mixin
    SavedPeer peer = new SavedPeer(1_000, 1);

    @Option(
            names = "--launcher",
            paramLabel = "FILE",
            defaultValue = "${sys:netzplan.root:-.}/netzplan",
            description = "The command to run (default: ./netzplan).")
    Path launcher = Path.of("");

    @Override
    protected void measureSets() throws IOException {
        Table table = new Table(
                "100 ms from a cold start against " + peer.label(),
                "Set",
                "Files",
                "Scheduled",
                "by CP-SAT",
                "Mean ratio of makespans",
                "Shorter / longer",
                "Target: below 1");
        for (Map.Entry<String, List<Instance>> set :
                sets.select("c", "d", "ubo100", "ubo200").entrySet()) {
            List<Instance> files = announced(set);
            List<String> events = solve(files);
            List<Duel> duels = new ArrayList<>();
            for (int i = 0; i < files.size(); i++) {
                check().add(events.get(i));
                duels.add(new Duel(
                        logged(files.get(i).name(), "Netzplan cold", score(events.get(i))), peer.score(files.get(i))));
            }
            double ratio = Figures.mean(Figures.where(duels, Duel::bothScheduled), Duel::ratio);
            table.row(
                    set.getKey(),
                    files.size(),
                    Figures.count(duels, duel -> duel.ours().scheduled()),
                    Figures.count(duels, duel -> duel.peer().scheduled()),
                    Figures.number(ratio, 4),
                    Duel.tally(duels),
                    Figures.verdict(ratio < 1));
        }
        table.print();
    }

    private List<String> solve(List<Instance> files) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(launcher.toString(), "solve", "--json", "--threads=1", "--time-limit-ms=100"));
        files.forEach(file -> command.add(file.file().toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> events = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (events.size() != files.size()) {
            throw new IOException(launcher + " printed " + events.size() + " events for " + files.size() + " files");
        }
        return events;
    }

    private static Score score(String json) throws IOException {
        JsonNode event = new ObjectMapper().readTree(json);
        JsonNode schedule = event.path("schedule");
        return new Score(
                Status.valueOf(event.path("status").asText()),
                schedule.path("makespan").asLong(),
                schedule.path("lowerBound").asLong(),
                schedule.path("optimal").asBoolean(),
                event.path("solveMicros").asDouble() / 1000,
                0);
    }
}
