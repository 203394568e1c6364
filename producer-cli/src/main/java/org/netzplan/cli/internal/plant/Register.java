package org.netzplan.cli.internal.plant;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;

/** The ids of one kind of thing. As in a spreadsheet, letter case does not tell two apart; the first spelling stays. */
final class Register {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    /** Odoo shows a product as its code in brackets and its name. */
    private static final Pattern CODED = Pattern.compile("\\[([^]]+)] (.+)");
    /** A spreadsheet drops the zeros before a number, or adds some after it. */
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)(?:[.,]0{1,2})?");

    private final Map<String, String> ids = new LinkedHashMap<>();
    private final Map<String, Set<String>> aliases = new HashMap<>();
    /** A long table asks for the same names in every row. */
    private final Map<String, String> keys = new HashMap<>();

    /** The id that a name stands for, which is the name itself if it is not yet known. */
    String add(String name) {
        String known = ids.putIfAbsent(key(name), name);
        if (known == null) {
            shortForms(name).forEach(form -> alias(form, name));
        }
        return known == null ? name : known;
    }

    /** As {@link #add}, but a name may stand for an id by an alias too. */
    String findOrAdd(String name) {
        String known = find(name);
        return known != null ? known : add(name);
    }

    /** Another name for an id, which counts as long as it stands for no other. */
    void alias(String name, String id) {
        if (!name.isEmpty()) {
            aliases.computeIfAbsent(key(name), key -> new HashSet<>()).add(id);
        }
    }

    @Nullable
    String find(String name) {
        if (name.isEmpty()) {
            return null;
        }
        String key = keys.computeIfAbsent(name, Register::key);
        String exact = ids.get(key);
        if (exact != null) {
            return exact;
        }
        Set<String> found = new HashSet<>(aliases.getOrDefault(key, Set.of()));
        shortForms(name).stream().map(Register::key).filter(ids::containsKey).forEach(form -> found.add(ids.get(form)));
        return found.size() == 1 ? found.iterator().next() : null;
    }

    /** What to say of a name that is not known. */
    String advice(String name) {
        return ids.isEmpty() ? "the tables list none" : Names.advice(name, new ArrayList<>(ids.values()));
    }

    private static List<String> shortForms(String name) {
        Matcher coded = CODED.matcher(name);
        Matcher number = NUMBER.matcher(name);
        if (coded.matches()) {
            return List.of(coded.group(1), coded.group(2));
        }
        return number.matches() ? List.of(number.group(1)) : List.of();
    }

    private static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return SPACES.matcher(folded).replaceAll(" ");
    }
}
