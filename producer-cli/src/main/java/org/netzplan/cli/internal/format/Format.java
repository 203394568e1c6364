package org.netzplan.cli.internal.format;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.tasks.TaskReader;

/** The formats of request files. */
public enum Format {
    JSON("json|jsonl|ndjson"),
    AVRO("avro"),
    CSV("csv|tsv"),
    SCH("sch"),
    SM("sm|mm"),
    RCP("rcp"),
    JSS("jss"),
    FJS("fjs");

    private static final Pattern OPENS_JSON = Pattern.compile("(?s)\\s*(\\{|\\[\\s*[{\\]]|//|/\\*)");
    private static final Pattern PSPLIB = Pattern.compile("(?i)precedence\\h+relations");
    private static final Pattern PROGEN_LAG = Pattern.compile("\\[\\h*-?\\d+\\h*]");

    private final Pattern ending;

    Format(String endings) {
        ending = Pattern.compile("(?i)\\.(" + endings + ")$");
    }

    /** The format that the ending of a file name stands for, in any letter case. */
    public static @Nullable Format ofName(String name) {
        return Arrays.stream(values())
                .filter(format -> format.ending.matcher(name).find())
                .findFirst()
                .orElse(null);
    }

    /** The formats that a text may have. Patterson and shop files are bare numbers, so only reading them tells. */
    static List<Format> ofText(String text) {
        if (OPENS_JSON
                .matcher(text)
                .region(JsonInput.startBelowTitle(text), text.length())
                .lookingAt()) {
            return List.of(JSON);
        } else if (PSPLIB.matcher(text).find()) {
            return List.of(SM);
        } else if (TaskReader.fits(text)) {
            return List.of(CSV);
        }
        return PROGEN_LAG.matcher(text).find() ? List.of(SCH) : List.of(SCH, RCP, JSS, FJS);
    }
}
