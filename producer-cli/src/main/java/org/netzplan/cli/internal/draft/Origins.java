package org.netzplan.cli.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Locator;
import org.netzplan.cli.internal.text.Place;

/** Where the parts of a request stood, so that the planner's errors can point there. */
public final class Origins {
    private static final Pattern ELEMENT = Pattern.compile("(\\w+)\\[(\\d{1,9})]");

    private final String file;
    /** A file may have a million lags, so these keep no more than a line each. */
    private final Map<String, List<Integer>> lists = new HashMap<>();

    private final Map<String, Place> cells = new HashMap<>();

    Origins(String file) {
        this.file = file;
    }

    /** Notes the line of the next element of a list. */
    void add(String list, int line) {
        lists.computeIfAbsent(list, name -> new ArrayList<>()).add(line);
    }

    /** Notes the place of a path, which also stands for all below it that has no place of its own. */
    public void put(String path, Place place) {
        cells.put(path, place);
    }

    /** The place of each path, as far as it is known. */
    public Map<String, Place> places(Set<String> paths) {
        Map<String, Place> found = new HashMap<>();
        for (String path : paths) {
            Locator.outwards(path).stream()
                    .map(this::place)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(place -> found.put(path, place));
        }
        return found;
    }

    private @Nullable Place place(String path) {
        Matcher element = ELEMENT.matcher(path);
        if (element.matches()) {
            List<Integer> lines = lists.getOrDefault(element.group(1), List.of());
            int index = Integer.parseInt(element.group(2));
            if (index < lines.size()) {
                return new Place(file, lines.get(index));
            }
        }
        return cells.get(path);
    }
}
