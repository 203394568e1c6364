package org.netzplan.cli.internal.json;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.cli.internal.text.WholeNumber;
import org.netzplan.planner.internal.api.terms.SafeText;

/** Reads one JSON value as its schema says. It notes what does not fit, puts a stand-in there and goes on. */
final class RecordReader {
    private final JsonParser parser;
    private final Dialect dialect;
    private final Problems problems;
    private final int linesBefore;
    /** Names and indices, joined only when there is an error. */
    private final List<Object> path = new ArrayList<>();

    RecordReader(JsonParser parser, Dialect dialect, Problems problems, int linesBefore) {
        this.parser = parser;
        this.dialect = dialect;
        this.problems = problems;
        this.linesBefore = linesBefore;
    }

    /** Fills a record from the object that the parser has just entered. */
    IndexedRecord fill(IndexedRecord target) throws IOException {
        Shape shape = Shape.of(target.getSchema());
        int line = line();
        boolean[] seen = new boolean[shape.fields.size()];
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            Schema.Field field = shape.field(name);
            path.add(field == null ? name : field.name());
            JsonToken token = parser.nextToken();
            if (field == null) {
                unknown(name, target.getSchema());
            } else if (seen[field.pos()]) {
                repeated(name);
            } else {
                seen[field.pos()] = true;
                // Serialisers write null for whatever is not set.
                boolean unset =
                        token == JsonToken.VALUE_NULL && !field.schema().isNullable() && !dialect.requires(field);
                target.put(field.pos(), unset ? shape.fallback(field) : value(field.schema()));
            }
            leave();
        }
        for (Schema.Field field : shape.fields) {
            if (!seen[field.pos()]) {
                target.put(field.pos(), shape.fallback(field));
                if (dialect.requires(field)) {
                    path.add(field.name());
                    problems.add(path(), line, quote(field.name()) + " is missing: give " + wanted(field.schema()));
                    leave();
                }
            }
        }
        return target;
    }

    String path() {
        StringBuilder joined = new StringBuilder();
        for (Object step : path) {
            joined.append(step instanceof Integer ? "[" + step + "]" : (joined.isEmpty() ? "" : ".") + step);
        }
        return joined.toString();
    }

    private @Nullable Object value(Schema declared) throws IOException {
        Schema schema = branch(declared, parser.currentToken());
        try {
            if (schema == null) {
                throw new BadInputException(line(), "found " + shown() + ": give " + wanted(declared));
            }
            return switch (schema.getType()) {
                case RECORD -> fill(Shape.of(schema).create());
                case ARRAY -> list(schema.getElementType());
                case MAP -> map(schema.getValueType());
                case ENUM -> symbol(schema);
                case STRING -> parser.getText();
                case BOOLEAN -> parser.getBooleanValue();
                case DOUBLE -> parser.getDoubleValue();
                case LONG -> whole();
                case INT -> WholeNumber.toInt(whole(), line());
                default -> null;
            };
        } catch (BadInputException e) {
            problems.add(path(), e);
            parser.skipChildren();
            return Shape.standIn(declared);
        }
    }

    private static @Nullable Schema branch(Schema schema, JsonToken token) {
        if (schema.isUnion()) {
            Schema first = null;
            for (Schema branch : schema.getTypes()) {
                if (token == JsonToken.VALUE_NUMBER_FLOAT && branch.getType() == Schema.Type.DOUBLE) {
                    return branch;
                } else if (first == null) {
                    first = branch(branch, token);
                }
            }
            return first;
        }
        boolean fits =
                switch (schema.getType()) {
                    case RECORD, MAP -> token == JsonToken.START_OBJECT;
                    case ARRAY -> token == JsonToken.START_ARRAY;
                    case ENUM -> token == JsonToken.VALUE_STRING;
                    case STRING -> token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT;
                    case BOOLEAN -> token.isBoolean();
                    case INT, LONG, DOUBLE -> token.isNumeric();
                    default -> token == JsonToken.VALUE_NULL;
                };
        return fits ? schema : null;
    }

    private List<@Nullable Object> list(Schema element) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            path.add(items.size());
            items.add(value(element));
            leave();
        }
        return items;
    }

    private Map<String, @Nullable Object> map(Schema values) throws IOException {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            path.add(key);
            parser.nextToken();
            if (entries.containsKey(key)) {
                repeated(key);
            } else {
                entries.put(key, value(values));
            }
            leave();
        }
        return entries;
    }

    private @Nullable Object symbol(Schema schema) throws IOException, BadInputException {
        String name = parser.getText();
        Object symbol = Shape.symbol(schema, name);
        if (symbol != null && !symbol.toString().equals(schema.getEnumDefault())) {
            return symbol;
        } else if (dialect.strict()) {
            throw new BadInputException(line(), "unknown value " + quote(name) + ": give " + wanted(schema));
        }
        return Shape.standIn(schema);
    }

    private long whole() throws IOException, BadInputException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        try {
            return WholeNumber.exact(new BigDecimal(parser.getText()), shown(), line());
        } catch (NumberFormatException e) {
            throw new BadInputException(line(), shown() + " is out of range: give a whole number");
        }
    }

    private void unknown(String name, Schema parent) throws IOException {
        if (!dialect.passesOver(parent, name)) {
            List<String> names =
                    parent.getFields().stream().map(Schema.Field::name).toList();
            problems.add(
                    path(),
                    line(),
                    "unknown field " + quote(name) + " with " + shown() + ": " + Names.advice(name, names));
        }
        parser.skipChildren();
    }

    private void repeated(String name) throws IOException {
        problems.add(path(), line(), quote(name) + " is repeated, with " + shown() + ": give it once");
        parser.skipChildren();
    }

    String shown() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + quote(parser.getText());
            default -> SafeText.shorten(parser.getText(), 80);
        };
    }

    private static String wanted(Schema schema) {
        return switch (schema.getType()) {
            case UNION ->
                schema.getTypes().stream()
                        .filter(branch -> !branch.isNullable())
                        .map(RecordReader::wanted)
                        .collect(Collectors.joining(" or "));
            case RECORD, MAP -> "an object in { }";
            case ARRAY -> "a list in [ ]";
            case ENUM -> "one of " + String.join(", ", Names.choices(schema));
            case STRING -> "a text in quotes";
            case BOOLEAN -> "true or false";
            case DOUBLE -> "a number without quotes";
            default -> "a whole number without quotes";
        };
    }

    private void leave() {
        path.remove(path.size() - 1);
    }

    int line() {
        return linesBefore + parser.currentTokenLocation().getLineNr();
    }
}
