package org.netzplan.cli.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a format whose activities, lags and resources each stand on one. */
public final class ListLines implements Locator {
    private static final Pattern ELEMENT = Pattern.compile("(\\w+)\\[(\\d{1,9})]");

    private final Map<String, List<Integer>> lists = new HashMap<>();

    /** Notes the line of the next element of a list. */
    public void add(String list, int line) {
        lists.computeIfAbsent(list, name -> new ArrayList<>()).add(line);
    }

    @Override
    public Map<String, Integer> lines(Set<String> paths) {
        Map<String, Integer> found = new HashMap<>();
        for (String path : paths) {
            Matcher element = ELEMENT.matcher(path);
            if (element.lookingAt()) {
                List<Integer> lines = lists.getOrDefault(element.group(1), List.of());
                int index = Integer.parseInt(element.group(2));
                if (index < lines.size()) {
                    found.put(path, lines.get(index));
                }
            }
        }
        return found;
    }
}
