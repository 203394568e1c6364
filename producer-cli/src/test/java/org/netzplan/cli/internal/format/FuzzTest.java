package org.netzplan.cli.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.schemas.ScheduleRequest;

/** Damaged files give requests or errors that name the file, and never an exception. */
class FuzzTest {
    private static final int ROUNDS = 800;
    private static final List<String> PIECES = List.of(
            "-1",
            "0",
            "2147483648",
            "99999999999999999999",
            "1e400",
            "1,5",
            "\"",
            "\n",
            "\r",
            ",",
            ";",
            "[",
            "]",
            "{",
            "}",
            "null",
            "#",
            "*",
            " SS+",
            "..",
            "\\",
            "\uFEFF",
            "\u00e4",
            "\u0130",
            ":",
            "/*");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine-shop.json",
                "lines.jsonl",
                "kitchen.csv",
                "formats/small.sch",
                "formats/small.sm",
                "formats/small.rcp",
                "formats/small.mm",
                "formats/small.fjs",
                "formats/ragged.jss",
                "formats/small.jss",
                "null.avro",
                "deflate.avro"
            })
    void requestsSurvive(String name) throws Exception {
        byte[] clean = sample(name);
        Random random = new Random(name.hashCode());
        int rejected = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = damage(clean, random);
            String file = round % 4 == 0 ? "unnamed" : name;
            assertThat(Read.entries(file, bytes)).isNotEmpty();
            List<String> errors = Read.errors(file, bytes);
            assertThat(errors)
                    .as("round %d", round)
                    .allMatch(error -> error.contains("|" + file) || error.contains("more errors"));
            rejected += errors.isEmpty() ? 0 : 1;
        }
        assertThat(rejected).isBetween(ROUNDS / 4, ROUNDS - 1);
    }

    @Test
    void eventsSurvive(@TempDir Path folder) throws Exception {
        Path stored = Path.of("src/test/resources/stored");
        ScheduleRequest request =
                RequestFiles.read(stored.resolve("request-1.json")).get(0);
        byte[] clean = Files.readAllBytes(stored.resolve("events-1.jsonl"));
        Random random = new Random(1);
        int wrong = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path file = Files.write(folder.resolve("e" + round), damage(clean, random));
            try {
                wrong += Requests.violations(
                                        request,
                                        EventFiles.read(file.toString(), null).get(0))
                                .isEmpty()
                        ? 0
                        : 1;
            } catch (RejectedException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
        assertThat(wrong).isPositive();
    }

    private static byte[] sample(String name) throws Exception {
        if (name.endsWith(".avro")) {
            return AvroFileTest.container(name.replace(".avro", ""), "DIRECT", "DIRECT", "DIRECT");
        } else if (name.endsWith(".jsonl")) {
            return (JsonOutput.line(Read.request("f.csv", Read.example("kitchen.csv"))) + "\n")
                    .repeat(3)
                    .getBytes(UTF_8);
        }
        return Read.example(name).getBytes(UTF_8);
    }

    private static byte[] damage(byte[] clean, Random random) {
        byte[] bytes = clean;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 400 : 3));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            switch (random.nextInt(4)) {
                case 0 -> out.write(random.nextInt(256));
                case 1 -> out.write(bytes, from / 2, to - from);
                case 2 ->
                    out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
                default -> {}
            }
            out.write(bytes, to, bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }
}
