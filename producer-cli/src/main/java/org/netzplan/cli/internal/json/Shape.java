package org.netzplan.cli.internal.json;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;

/** Makes the generated class of a record schema, with its defaults. Thread-safe. */
final class Shape {
    private static final Map<String, Shape> SHAPES = new ConcurrentHashMap<>();
    private static final Map<String, Map<String, Object>> SYMBOLS = new ConcurrentHashMap<>();

    final List<Schema.Field> fields;
    private final Constructor<? extends IndexedRecord> constructor;
    private final Map<String, Schema.Field> byName = new HashMap<>();
    private final List<@Nullable Object> defaults = new ArrayList<>();

    private Shape(Schema schema) {
        fields = schema.getFields();
        try {
            constructor = classOf(schema).asSubclass(IndexedRecord.class).getConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        for (Schema.Field field : fields) {
            byName.put(field.name(), field);
            byName.put(Names.key(field.name()), field);
            defaults.add(field.hasDefaultValue() ? field.defaultVal() : null);
        }
    }

    static Shape of(Schema schema) {
        return SHAPES.computeIfAbsent(schema.getFullName(), name -> new Shape(schema));
    }

    /** The constant of an enum schema, in any letter case, or null. */
    static @Nullable Object symbol(Schema schema, String name) {
        Map<String, Object> symbols = SYMBOLS.computeIfAbsent(schema.getFullName(), ignored -> symbols(schema));
        Object exact = symbols.get(name);
        return exact != null ? exact : symbols.get(Names.key(name));
    }

    Schema.@Nullable Field field(String name) {
        Schema.Field exact = byName.get(name);
        return exact != null ? exact : byName.get(Names.key(name));
    }

    IndexedRecord create() {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The field's default, or without one a stand-in that lets the rest of the document be checked. */
    @Nullable
    Object fallback(Schema.Field field) {
        return make(field.schema(), defaults.get(field.pos()));
    }

    static @Nullable Object standIn(Schema schema) {
        return make(schema, null);
    }

    private static @Nullable Object make(Schema schema, @Nullable Object given) {
        Number number = given instanceof Number n ? n : 0;
        return switch (schema.getType()) {
            case UNION -> make(schema.getTypes().get(0), given);
            case INT -> number.intValue();
            case LONG -> number.longValue();
            case DOUBLE -> number.doubleValue();
            case BOOLEAN -> given instanceof Boolean flag && flag;
            case STRING -> Objects.toString(given, "");
            case ENUM -> symbol(schema, Objects.toString(given, schema.getEnumDefault()));
            case MAP -> new LinkedHashMap<String, Object>();
            case ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                if (given instanceof List<?> list) {
                    list.forEach(item -> items.add(make(schema.getElementType(), item)));
                }
                yield items;
            }
            case RECORD -> {
                Shape shape = of(schema);
                IndexedRecord made = shape.create();
                shape.fields.forEach(field -> made.put(field.pos(), shape.fallback(field)));
                yield made;
            }
            default -> null;
        };
    }

    private static Map<String, Object> symbols(Schema schema) {
        Map<String, Object> symbols = new HashMap<>();
        for (Object constant : classOf(schema).getEnumConstants()) {
            symbols.put(constant.toString(), constant);
            symbols.put(Names.key(constant.toString()), constant);
        }
        return symbols;
    }

    private static Class<?> classOf(Schema schema) {
        try {
            return Class.forName(schema.getFullName());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
