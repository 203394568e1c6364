package org.netzplan.benchmarks.internal.sets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.report.Figures;
import picocli.CommandLine.Option;

/** The options that say where public sets are and how much of them to take. */
public final class PublicSets {
    private final String usualFolder;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the sets, with bounds.csv and their checker (default: in ../shared).")
    @Nullable
    Path folder;

    @Option(names = "--sets", split = ",", paramLabel = "SET", description = "Takes these sets, such as c,ubo100.")
    List<String> chosen = new ArrayList<>();

    @Option(
            names = "--held-out",
            description = "Takes only the files that are kept out of tuning: by name, every third.")
    boolean heldOut;

    @Option(
            names = "--stride",
            paramLabel = "N",
            converter = Positive.class,
            description = "Takes every Nth file of each set.")
    int stride = 1;

    @Option(
            names = "--files",
            paramLabel = "N",
            converter = Positive.class,
            description = "Takes at most this many files of each set, evenly spaced.")
    int mostFiles = Integer.MAX_VALUE;

    private @Nullable DataFolder data;

    private PublicSets(String usualFolder) {
        this.usualFolder = usualFolder;
    }

    /** The RCPSP/max sets. */
    public PublicSets() {
        this("benchmarks");
    }

    public static PublicSets shops() {
        return new PublicSets("shops");
    }

    /** The files of the chosen sets, or else of the given ones, by set. */
    public Map<String, List<Instance>> select(String... usual) throws IOException {
        Map<String, List<Instance>> sets = new LinkedHashMap<>();
        for (String set : chosen.isEmpty() ? List.of(usual) : chosen) {
            sets.put(set.toUpperCase(Locale.ROOT), sample(set));
        }
        return sets;
    }

    public List<Instance> sample(String set) throws IOException {
        return Figures.spread(every(stride, 0, all(set)), mostFiles);
    }

    public List<Instance> all(String set) throws IOException {
        List<Instance> all = data().instances(set.toLowerCase(Locale.ROOT));
        return heldOut ? every(3, 2, all) : all;
    }

    private Path folder() {
        return folder == null ? Path.of(System.getProperty("netzplan.root", "."), "..", "shared", usualFolder) : folder;
    }

    public Check check() throws IOException {
        return new Check(data().checker());
    }

    private DataFolder data() throws IOException {
        if (data == null) {
            data = new DataFolder(folder());
        }
        return data;
    }

    private static List<Instance> every(int step, int first, List<Instance> files) {
        return IntStream.iterate(first, i -> i < files.size(), i -> i + step)
                .mapToObj(files::get)
                .toList();
    }
}
