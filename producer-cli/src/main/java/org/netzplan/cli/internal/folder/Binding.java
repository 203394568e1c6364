package org.netzplan.cli.internal.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which heading of a file is which column, for the kinds of table that the file holds. */
final class Binding {
    final List<Heading> headings;
    final List<TableLayout> layouts = new ArrayList<>();

    private final Map<String, List<Integer>> byKey = new HashMap<>();
    private final Map<String, List<Integer>> byLooseKey = new HashMap<>();
    private final Map<TableColumn, Integer> positions = new HashMap<>();

    /** Each layout takes from the headings that those before it leave, if it finds all that it needs. */
    Binding(List<Heading> headings, List<TableLayout> candidates) {
        this.headings = headings;
        for (int i = 0; i < headings.size(); i++) {
            index(headings.get(i).keys(), i, byKey);
            index(headings.get(i).looseKeys(), i, byLooseKey);
        }
        for (TableLayout layout : candidates) {
            Map<TableColumn, Integer> claimed = claims(layout);
            if (lacking(layout, claimed).isEmpty()) {
                positions.putAll(claimed);
                layouts.add(layout);
            }
        }
    }

    /** The position of a column, or -1. */
    int position(TableColumn column) {
        return positions.getOrDefault(column, -1);
    }

    boolean isBound(int position) {
        return positions.containsValue(position);
    }

    int size() {
        return positions.size();
    }

    /** How many headings a layout knows, even if they are not enough for it. */
    int known(TableLayout layout) {
        return claims(layout).size();
    }

    /** The name of each column that a layout needs and does not find. */
    List<String> lacking(TableLayout layout) {
        return lacking(layout, claims(layout));
    }

    private static List<String> lacking(TableLayout layout, Map<TableColumn, Integer> claimed) {
        return layout.needs().stream()
                .filter(choice -> choice.stream().noneMatch(claimed::containsKey))
                .map(choice -> choice.get(0).name)
                .toList();
    }

    private Map<TableColumn, Integer> claims(TableLayout layout) {
        Map<TableColumn, Integer> claimed = new HashMap<>(positions);
        claim(layout, byKey, claimed);
        claim(layout, byLooseKey, claimed);
        return claimed;
    }

    private void claim(TableLayout layout, Map<String, List<Integer>> index, Map<TableColumn, Integer> claimed) {
        boolean nested = headings.stream().anyMatch(heading -> !heading.group().isEmpty());
        for (TableColumn column : layout.columns()) {
            String group = nested && !column.ofRecord ? layout.group() : "";
            for (String key : column.keys) {
                for (int i : index.getOrDefault(key, List.of())) {
                    if (headings.get(i).group().equals(group) && !claimed.containsValue(i)) {
                        claimed.putIfAbsent(column, i);
                    }
                }
            }
        }
    }

    private static void index(List<String> keys, int position, Map<String, List<Integer>> index) {
        keys.forEach(key -> index.computeIfAbsent(key, any -> new ArrayList<>()).add(position));
    }
}
