package org.netzplan.cli.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.netzplan.cli.internal.text.Locator;
import org.netzplan.cli.internal.text.Names;

/** Finds lines by reading a document again, so that one without errors pays nothing for them. */
record JsonLocator(String text, int offset, int line) implements Locator {
    @Override
    public Map<String, Integer> lines(Set<String> paths) {
        Map<String, Integer> places = new HashMap<>();
        paths.forEach(path -> Locator.outwards(Names.key(path)).forEach(outer -> places.put(outer, 0)));
        try (JsonParser parser = JsonInput.parser(text, offset)) {
            parser.nextToken();
            walk(parser, "", places);
        } catch (IOException e) {
            throw new UncheckedIOException("a document that was read cannot be read again", e);
        }
        Map<String, Integer> found = new HashMap<>();
        for (String path : paths) {
            Locator.outwards(Names.key(path)).stream()
                    .map(outer -> places.getOrDefault(outer, 0))
                    .filter(place -> place > 0)
                    .findFirst()
                    .ifPresent(place -> found.put(path, place));
        }
        return found;
    }

    private void walk(JsonParser parser, String path, Map<String, Integer> places) throws IOException {
        if (places.replace(path, line - 1 + parser.currentTokenLocation().getLineNr()) == null) {
            parser.skipChildren();
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                walk(parser, path + "[" + i + "]", places);
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = Names.key(parser.currentName());
                parser.nextToken();
                walk(parser, path.isEmpty() ? name : path + "." + name, places);
            }
        }
    }
}
