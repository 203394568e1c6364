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

    /** The first answer for each file that asked. */
    private final Map<TableFile, Set<T>> answers = new HashMap<>();

    void see(TableFile file, @Nullable T shown) {
        if (shown != null) {
            byFile.computeIfAbsent(file.name, name -> new HashSet<>()).add(shown);
            byDelimiter.computeIfAbsent(file.delimiter, mark -> new HashSet<>()).add(shown);
        }
    }

    /** What the values of the file show, or else those of the files like it. */
    Set<T> shown(TableFile file) {
        Set<T> shown = byFile.getOrDefault(file.name, byDelimiter.getOrDefault(file.delimiter, Set.of()));
        answers.computeIfAbsent(file, key -> Set.copyOf(shown));
        return shown;
    }

    /** Whether a value that came later has changed an answer. */
    boolean hasChanged() {
        return answers.entrySet().stream().anyMatch(answer -> !answer.getValue().equals(shown(answer.getKey())));
    }
}
