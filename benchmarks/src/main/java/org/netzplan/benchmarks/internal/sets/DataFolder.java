package org.netzplan.benchmarks.internal.sets;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A folder of public sets. That of the machine shops has a script, which first has to turn its files into requests. */
final class DataFolder {
    private final Map<String, CSVRecord> bounds = new HashMap<>();
    private final Path requests;
    private final List<String> checker;

    DataFolder(Path folder) throws IOException {
        Path table = folder.resolve("bounds.csv");
        if (!Files.isRegularFile(table)) {
            throw new IOException(table + " does not exist; give the folder of the public sets with --data");
        }
        try (Reader reader = Files.newBufferedReader(table)) {
            CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .get()
                    .parse(reader)
                    .forEach(row -> bounds.put(stem(row.get("instance")), row));
        }
        Path shops = folder.resolve("shops.py");
        if (Files.exists(shops)) {
            requests = made(shops);
            checker = List.of("python3", shops.toString(), "check", requests.toString());
        } else {
            requests = folder;
            checker = List.of("python3", folder.resolve("check").toString());
        }
    }

    /** The command that judges events on its standard input. */
    List<String> checker() {
        return checker;
    }

    /** Sorted by name. */
    List<Instance> instances(String set) throws IOException {
        if (!Files.isDirectory(requests.resolve(set))) {
            throw new IOException("there is no set '" + set + "'; docs/benchmarks.md names the sets");
        }
        try (Stream<Path> files = Files.list(requests.resolve(set))) {
            return files.sorted()
                    .map(file -> {
                        CSVRecord row = bounds.get(stem(set + "/" + file.getFileName()));
                        return new Instance(set, file, bound(row, "lower"), bound(row, "upper"));
                    })
                    .toList();
        }
    }

    private static Path made(Path script) throws IOException {
        Path target = Files.createTempDirectory("netzplan-shops");
        String output = Programs.output(new ProcessBuilder("python3", script.toString(), "make", target.toString()));
        try (Stream<Path> made = Files.walk(target)) {
            made.forEach(path -> path.toFile().deleteOnExit());
        }
        if (!output.isEmpty()) {
            throw new IOException(script + " failed:\n" + output);
        }
        return target;
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.\\w+$", "");
    }

    private static long bound(@Nullable CSVRecord row, String column) {
        return row == null || row.get(column).isEmpty() ? 0 : Long.parseLong(row.get(column));
    }
}
