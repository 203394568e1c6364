package org.netzplan.cli.internal.format;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.plant.PlanSetting;
import org.netzplan.cli.internal.plant.PlantReader;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.cli.internal.text.TextDecoder;

/** Reads a folder of tables as one request. What cannot be read becomes an entry with errors, never an exception. */
public final class TableFolders {
    private static final Pattern TABLE = Pattern.compile("(?is)(?!readme).*\\.(csv|tsv|txt)");
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xlsx?|xlsm|ods|numbers)");

    private TableFolders() {}

    /** An encoding that is null is detected. */
    public static Entry read(
            String folder, @Nullable Charset encoding, Map<PlanSetting, String> flags, Consumer<String> notices) {
        Problems problems = new Problems(folder);
        Map<String, String> texts = new LinkedHashMap<>();
        try {
            list(folder, WORKBOOK)
                    .forEach(file ->
                            notices.accept(file + ": a workbook is passed over: save each of its sheets as CSV"));
            for (String file : list(folder, TABLE)) {
                try {
                    texts.put(file, text(file, encoding, notice -> notices.accept(file + ": " + notice)));
                } catch (BadInputException e) {
                    problems.add("", new Place(file, e.line()), e.reason());
                }
            }
        } catch (BadInputException e) {
            problems.add("", e);
        }
        if (!problems.errors().isEmpty()) {
            return Entry.unplaced(folder, null, problems, folder);
        }
        return entry(PlantReader.read(folder, texts, flags, notices));
    }

    /** With errors it has no request, since what the planner would say of one that lacks rows is only an echo. */
    public static Entry entry(Draft draft) {
        String id = draft.request.getRequestId();
        return draft.problems.errors().isEmpty()
                ? new Entry(id, draft.request, List.of(), draft.file, draft.origins::places)
                : Entry.unplaced(id, null, draft.problems, draft.file);
    }

    /** Whether a folder that is met in a batch is one request, as the names of its files show. */
    public static boolean isPlainlyOne(String folder) {
        return Stream.of("orders.csv", "routings.csv").allMatch(name -> new File(folder, name).isFile());
    }

    /** The files that {@link #read} takes; none if the folder cannot be read. */
    public static List<String> files(String folder) {
        try {
            return list(folder, TABLE);
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private static String text(String file, @Nullable Charset encoding, Consumer<String> notices)
            throws BadInputException {
        String text = TextDecoder.decode(Sources.bytes(file), encoding, notices);
        if (text.isBlank()) {
            throw new BadInputException(1, "the file is empty: export it again, or delete it");
        }
        return text;
    }

    private static List<String> list(String folder, Pattern names) throws BadInputException {
        try {
            if (Files.isRegularFile(Path.of(folder))) {
                throw new BadInputException(0, "this is a file: give --tables the folder that holds the tables");
            }
            try (Stream<Path> listing = Files.list(Path.of(folder))) {
                return listing.filter(file -> !Sources.isHidden(file) && !Files.isDirectory(file))
                        .filter(file -> names.matcher(String.valueOf(file.getFileName()))
                                .matches())
                        .map(Path::toString)
                        .sorted()
                        .toList();
            }
        } catch (IOException e) {
            throw new BadInputException(0, "cannot be read: " + Sources.reason(e));
        } catch (InvalidPathException e) {
            throw new BadInputException(0, "this is no folder name in the present locale: " + e.getReason());
        }
    }
}
