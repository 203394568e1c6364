package org.netzplan.cli.internal.plant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;

/** The recipes of the products, or those of single orders, by name. */
final class Recipes {
    final Register names = new Register();
    final Map<String, Makeup> byName = new LinkedHashMap<>();

    Makeup findOrAdd(TableCell name) {
        return byName.computeIfAbsent(names.findOrAdd(name.text()), id -> new Makeup(id, name));
    }

    @Nullable
    Makeup find(String name) {
        String id = names.find(name);
        return id == null ? null : byName.get(id);
    }

    /** Those that have not entered the request. */
    List<String> unused() {
        return byName.values().stream()
                .filter(recipe -> recipe.id == null)
                .map(recipe -> recipe.name)
                .toList();
    }
}
