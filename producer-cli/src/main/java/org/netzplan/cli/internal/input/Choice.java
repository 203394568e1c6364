package org.netzplan.cli.internal.input;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.netzplan.cli.internal.format.Format;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.schemas.Align;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Replan;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.Scheme;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an enum option in any letter case, and offers its values to the help. */
abstract class Choice<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
    private final Class<E> type;
    private final List<String> names;

    private Choice(Class<E> type) {
        this.type = type;
        names = Arrays.stream(type.getEnumConstants())
                .map(Enum::name)
                .filter(name -> !name.equals("UNKNOWN"))
                .toList();
    }

    @Override
    public E convert(String value) {
        String name = Names.find(value, names);
        if (name == null) {
            throw new TypeConversionException(quote(value) + " is not known: use one of " + String.join(", ", names));
        }
        return Enum.valueOf(type, name);
    }

    @Override
    public Iterator<String> iterator() {
        return names.iterator();
    }

    static final class OfMethod extends Choice<Method> {
        OfMethod() {
            super(Method.class);
        }
    }

    static final class OfScheme extends Choice<Scheme> {
        OfScheme() {
            super(Scheme.class);
        }
    }

    static final class OfRule extends Choice<Rule> {
        OfRule() {
            super(Rule.class);
        }
    }

    static final class OfObjective extends Choice<Objective> {
        OfObjective() {
            super(Objective.class);
        }
    }

    static final class OfReplan extends Choice<Replan> {
        OfReplan() {
            super(Replan.class);
        }
    }

    static final class OfAlign extends Choice<Align> {
        OfAlign() {
            super(Align.class);
        }
    }

    static final class OfFormat extends Choice<Format> {
        OfFormat() {
            super(Format.class);
        }
    }
}
