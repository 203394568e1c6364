package org.netzplan.planner.internal.support;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.RequestError;

/**
 * Collects what is wrong with a request. It remembers which element is being read, so that a path is only put together
 * when there is an error.
 */
public final class Errors {
    private final List<RequestError> listed = new ArrayList<>();
    private int count;
    private String place = "";
    private int index = -1;

    /** Fields now belong to an element of this list. */
    public void at(String list, int element) {
        place = list;
        index = element;
    }

    /** Fields now belong to this record, or with an empty path to the request. */
    public void at(String path) {
        at(path, -1);
    }

    /** The path of the present element or record. */
    public String path() {
        return index < 0 ? place : place + "[" + index + "]";
    }

    /** Refuses a list that is too long, and says whether it is short enough. */
    public boolean fits(String field, long size, int limit, String advice) {
        if (size > limit) {
            add(field, size + " " + field + " are above the limit of " + limit + ": " + advice);
        }
        return size <= limit;
    }

    /** An empty field stands for the element itself. */
    public void add(String field, String message) {
        if (++count <= Limits.ERRORS) {
            String owner = path();
            String path = owner.isEmpty() || field.isEmpty() ? owner + field : owner + "." + field;
            listed.add(Events.error(path, message));
        }
    }

    /** Returns the value, or after an error the nearest one that is allowed. */
    public long within(String field, long value, long least, long most) {
        if (value < least) {
            add(field, value + " is too small: use " + least + " or more");
        } else if (value > most) {
            add(field, value + " is too large: use " + most + " or less");
        }
        return Math.max(least, Math.min(most, value));
    }

    /** Refuses the symbol that a reader puts for one it does not have, which is named in each schema as its default. */
    public void known(String field, Enum<?> symbol) {
        if (symbol.name().equals("UNKNOWN")) {
            StringJoiner choices = new StringJoiner(", ");
            for (Enum<?> choice : symbol.getDeclaringClass().getEnumConstants()) {
                if (choice != symbol) {
                    choices.add(choice.name());
                }
            }
            add(field, "UNKNOWN, or a symbol that this version does not have: use one of " + choices);
        }
    }

    /** Enters the id of the present element in an index, unless it is blank or taken. */
    public void define(Map<String, Integer> ids, String id, int position) {
        if (id.isBlank()) {
            add("id", quote(id) + " is blank: give an id");
        } else if (ids.putIfAbsent(id, position) != null) {
            add("id", quote(id) + " is repeated: give each an id of its own");
        }
    }

    /** Reports an id that is not in the index of its kind, with one that is nearly the same if there is any. */
    public void unknown(String field, String id, String kind, Iterable<String> ids) {
        String advice = "define it, or correct the id";
        if (count < Limits.ERRORS) {
            String stripped = id.strip();
            for (String candidate : ids) {
                if (candidate.equalsIgnoreCase(stripped)) {
                    advice = "did you mean " + quote(candidate) + "?";
                }
            }
        }
        add(field, "unknown " + kind + " " + quote(id) + ": " + advice);
    }

    /** How many there are, listed or not. */
    public int count() {
        return count;
    }

    public void throwIfAny() throws InvalidRequestException {
        if (count > 0) {
            throw new InvalidRequestException(Events.bounded(listed, count));
        }
    }
}
