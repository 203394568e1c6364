package org.netzplan.planner.internal.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;

/**
 * The order in which things with ids are numbered. Ties in the engine are broken by position, so only an order that
 * rests on the ids alone makes the answer independent of how a request lists them.
 */
public enum IdOrder {
    AS_LISTED,
    /** Like a dictionary, but a shorter number comes before a longer one, so most requests are in this order already. */
    CANONICAL;

    /** The places in a list, in this order. */
    public int[] of(int count, IntFunction<String> id) {
        int[] places = new int[count];
        boolean sorted = true;
        for (int i = 0; i < count; i++) {
            places[i] = i;
            sorted = sorted && (this == AS_LISTED || i == 0 || compare(id.apply(i - 1), id.apply(i)) <= 0);
        }
        return sorted
                ? places
                : Arrays.stream(places)
                        .boxed()
                        .sorted(Comparator.comparing(id::apply, IdOrder::compare))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    /** For each of {@code count} places, its position among these, or -1. */
    public static int[] inverse(int[] places, int count) {
        int[] positions = new int[count];
        Arrays.fill(positions, -1);
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                positions[places[i]] = i;
            }
        }
        return positions;
    }

    public static int compare(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int at = 0;
        while (at < shorter && one.charAt(at) == other.charAt(at)) {
            at++;
        }
        int byDigits = Integer.compare(digitsFrom(one, at), digitsFrom(other, at));
        if (byDigits != 0) {
            return byDigits;
        }
        return at == shorter ? one.length() - other.length() : one.charAt(at) - other.charAt(at);
    }

    private static int digitsFrom(String id, int begin) {
        int end = begin;
        while (end < id.length() && id.charAt(end) >= '0' && id.charAt(end) <= '9') {
            end++;
        }
        return end - begin;
    }
}
