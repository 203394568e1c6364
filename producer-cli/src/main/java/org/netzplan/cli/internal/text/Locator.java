package org.netzplan.cli.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds where the fields of a document stand in its file. */
@FunctionalInterface
public interface Locator {
    Locator NOWHERE = paths -> Map.of();

    /** The line of each path, such as {@code activities[3].duration}, as far as it is known. */
    Map<String, Integer> lines(Set<String> paths);

    /** Those lines as places in a file. */
    default Map<String, Place> places(String file, Set<String> paths) {
        Map<String, Place> places = new HashMap<>();
        lines(paths).forEach((path, line) -> places.put(path, new Place(file, line)));
        return places;
    }

    /** A path and then each that it lies in, down to the empty one of the document. */
    static List<String> outwards(String path) {
        List<String> paths = new ArrayList<>(List.of(path));
        for (int i = path.length() - 1; i >= 0; i--) {
            if (i == 0 || path.charAt(i) == '.' || path.charAt(i) == '[') {
                paths.add(path.substring(0, i));
            }
        }
        return paths;
    }
}
