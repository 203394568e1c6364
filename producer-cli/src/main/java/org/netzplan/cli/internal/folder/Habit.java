package org.netzplan.cli.internal.folder;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way or another of writing values, such as the order of day and month, learned from those that show it. */
final class Habit<T> {
    private final Map<String, Set<T>> byFile = new HashMap<>();
    /** Files with the same delimiter were most likely saved by the same program. */
    private final Map<Character, Set<T>> byDelimiter = new HashMap<>();

    private boolean asked;

    void see(TableFile file, @Nullable T shown) {
        if (shown != null) {
            byFile.computeIfAbsent(file.name, name -> new HashSet<>()).add(shown);
            byDelimiter.computeIfAbsent(file.delimiter, mark -> new HashSet<>()).add(shown);
        }
    }

    /** What the values of the file show, or else those of the files like it. */
    Set<T> shown(TableFile file) {
        asked = true;
        return byFile.getOrDefault(file.name, byDelimiter.getOrDefault(file.delimiter, Set.of()));
    }

    boolean wasAsked() {
        return asked;
    }
}
