package org.netzplan.benchmarks.internal.sets;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine.Option;

/** The options that say where the public sets are and how much of them to take. */
public final class PublicSets {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${sys:netzplan.root:-.}/../shared/benchmarks",
            description = "The folder of the public sets, with bounds.csv and check (default: ../shared/benchmarks).")
    Path folder = Path.of("");

    @Option(names = "--sets", split = ",", paramLabel = "SET", description = "Takes these sets, such as c,ubo100.")
    List<String> chosen = new ArrayList<>();

    @Option(
            names = "--stride",
            paramLabel = "N",
            converter = Positive.class,
            description = "Takes every Nth file of each set.")
    int stride = 1;

    /** The files of the chosen sets, or else of the given ones, by set. */
    public Map<String, List<Instance>> select(String... usual) throws IOException {
        Map<String, List<Instance>> sets = new LinkedHashMap<>();
        for (String set : chosen.isEmpty() ? List.of(usual) : chosen) {
            sets.put(set.toUpperCase(Locale.ROOT), sample(set));
        }
        return sets;
    }

    /** Every stride-th file of one set. */
    public List<Instance> sample(String set) throws IOException {
        List<Instance> all = all(set);
        return IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    public List<Instance> all(String set) throws IOException {
        Path bounds = folder.resolve("bounds.csv").normalize();
        if (!Files.isRegularFile(bounds)) {
            throw new IOException(bounds + " does not exist; give the folder of the public sets with --data");
        }
        String name = set.toLowerCase(Locale.ROOT);
        List<Instance> instances = new ArrayList<>();
        try (Reader reader = Files.newBufferedReader(bounds)) {
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
                Path file = bounds.resolveSibling(row.get("instance"));
                if (row.get("instance").startsWith(name + "/") && Files.exists(file)) {
                    instances.add(new Instance(name, file, bound(row.get("lower")), bound(row.get("upper"))));
                }
            }
        }
        if (instances.isEmpty()) {
            throw new IOException(bounds + " lists no file of a set '" + set + "'; try c, d or ubo100");
        }
        return instances;
    }

    public Path folder() {
        return folder;
    }

    public Check check() {
        return new Check(folder.resolve("check"));
    }

    private static long bound(String cell) {
        return cell.isEmpty() ? 0 : Long.parseLong(cell);
    }
}
