package org.netzplan.cli.internal.api.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.Cli;

class SolveCommandTest {
    private static final Path INFEASIBLE = Cli.EXAMPLES.resolve("resin-infeasible.json");

    @TempDir
    Path folder;

    private static String tiny(String id) {
        return "{\"requestId\":\"" + id + "\",\"activities\":[{\"id\":\"a\",\"duration\":2}]}\n";
    }

    @Test
    void printsTheEventOfTheContract() throws IOException {
        Cli run = Cli.piped(Cli.BATCH, "solve", "--json", "-");
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.json()).hasSize(1);
        assertThat(run.out())
                .startsWith("{\"requestId\":\"batch-17\",\"status\":\"SCHEDULED\",\"method\":\"CONTRACTION\"")
                .contains(
                        "\"makespan\":9,\"lowerBound\":9,\"optimal\":true",
                        "{\"id\":\"bake\",\"start\":4,\"finish\":9");
    }

    @Test
    void oneRequestGetsTablesAndABatchGetsRows() {
        assertThat(Cli.piped(Cli.BATCH, "solve", "-").out())
                .contains("batch-17: SCHEDULED, makespan 9 (optimal)")
                .containsPattern("bake +4 +9 +0 +oven 1, staff 1");
        assertThat(Cli.piped(tiny("x") + tiny("y"), "solve", "-").out())
                .containsPattern("SCHEDULED +2 +- +optimal +[\\d.]+  x\n")
                .endsWith("2 requests: 2 scheduled\n");
    }

    @Test
    void aRejectionOutweighsInfeasibilityAndTheBatchGoesOn() throws IOException {
        assertThat(Cli.run("solve", INFEASIBLE).status()).isEqualTo(3);
        Cli run = Cli.piped(tiny("last"), "solve", "--json", folder.resolve("absent.sch"), INFEASIBLE, "-");
        assertThat(run.each("/status")).containsExactly("REJECTED", "INFEASIBLE", "SCHEDULED");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void eventsComeInTheNaturalOrderOfAFolder(int threads) throws IOException {
        List<String> ids = IntStream.rangeClosed(1, 40).mapToObj(i -> "p" + i).toList();
        for (String id : ids) {
            Files.writeString(folder.resolve(id + ".JSON"), tiny(id));
        }
        Files.writeString(folder.resolve("readme.txt"), "no request");
        Files.writeString(folder.resolve("._p1.json"), "no request");
        assertThat(Cli.run("solve", "--json", "--threads", threads, folder).each("/requestId"))
                .isEqualTo(ids);
    }

    @Test
    void anEmptyFolderIsNoSuccess() {
        Cli run = Cli.run("solve", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("this folder has no readable file");
    }

    @Test
    void errorsOfThePlannerGetFileAndLine() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.json"), Cli.BATCH.replace("\"duration\": 5", "\"duration\": -5"));
        Cli run = Cli.run("solve", "--json", file);
        assertThat(run.each("/errors/0/path")).containsExactly("activities[1].duration");
        assertThat(run.each("/errors/0/message").get(0)).startsWith(file + ":5: -5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads=0", "--effort=-1", "--time-limit-ms=-1", "--rule=UNKNOWN", "--method=fast"})
    void aBadFlagIsNamed(String flag) {
        Cli run = Cli.piped(Cli.BATCH, "solve", flag, "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(flag.substring(0, flag.indexOf('=')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "submit", "watch", "convert", "verify"})
    void everyCommandHasHelpWithAnExample(String command) {
        Cli run = Cli.run(command, "--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Example").doesNotContain("${", "%n");
    }

    @Test
    void aClosedPipeEndsTheBatchQuietly() {
        AtomicInteger writes = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                writes.incrementAndGet();
                throw new IOException("Broken pipe");
            }
        };
        Cli run = Cli.capture(tiny("x").repeat(50), closed, () -> Cli.execute("solve", "--json", "--threads=2", "-"));
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
        assertThat(writes).hasValue(1);
    }

    @Test
    void aSendersTextStaysText() throws IOException {
        String request = """
                {"requestId": "\\u001b[2J\\u009b\\u202e", "activities": [
                  {"id": "=1+1", "duration": 1, "fixedStart": -2}, {"id": " @x;+y", "duration": 1},
                  {"id": "</script><img src=x>", "duration": 1}]}""";
        Path csv = folder.resolve("out.csv");
        Path page = folder.resolve("out.html");
        Cli table = Cli.piped(request, "solve", "--csv", csv, "--gantt", page, "-");
        Cli json = Cli.piped(request, "solve", "--json", "-");
        assertThat(table.out() + json.out() + Files.readString(csv))
                .doesNotContain("\033", "\u009b", Character.toString(0x202e));
        assertThat(json.each("/requestId")).containsExactly("\033[2J\u009b" + Character.toString(0x202e));
        assertThat(Files.readString(csv)).contains(",'=1+1,,,-2,-1,", ",' @x;'+y,");
        assertThat(Files.readString(page)).doesNotContain("<img").doesNotContainPattern("(src|href)=[\"']");
    }

    @Test
    void aBatchSharesOneTableAndOnePage() throws IOException {
        Path csv = folder.resolve("out.csv");
        Path page = folder.resolve("out.html");
        Cli.piped(
                Cli.BATCH + "{\"requestId\": \"odd\", \"x\": 1}",
                "solve",
                "--csv",
                csv,
                "--gantt",
                page,
                "-",
                INFEASIBLE);
        assertThat(Files.readAllLines(csv)).hasSize(5).last().asString().startsWith("resin-infeasible,INFEASIBLE,");
        assertThat(Files.readString(page))
                .contains("batch-17: SCHEDULED", "odd: REJECTED", "resin-infeasible: INFEASIBLE");
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.csv"), "id,duration\na,1\n");
        assertThat(Cli.run("solve", plan, "--csv", plan).status()).isEqualTo(2);
        assertThat(Cli.run("convert", plan, "--avro", plan).status()).isEqualTo(2);
        assertThat(plan).hasContent("id,duration\na,1\n");
    }

    @Test
    void aReportThatCannotBeWrittenFailsBeforeAnyWork() {
        Cli run = Cli.piped(Cli.BATCH, "solve", "--gantt", folder.resolve("absent/x.html"), "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no such file or folder").hasLineCount(1);
    }
}
