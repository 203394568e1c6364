package org.netzplan.engine.internal.api.terms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The time that a machine needs between one activity and the very next. A changeover takes open, unreserved time of
 * the machine from {@link Project#now} on, and may pause. The triangle inequality need not hold. Immutable.
 */
public final class Changeovers {
    /** Of an activity that has none. As the initial family it means that the first activity needs no changeover. */
    public static final int NO_FAMILY = -1;
    /** In an entry: any family or none, but only where the two differ. */
    public static final int ANY = -2;

    /** Entries among the first families are also kept as a table. */
    private static final int TABLED = 16;

    public record Entry(int from, int to, long duration) {}

    private final int initialFamily;
    private final List<Entry> entries;
    private final long[] keys;
    private final long[] table;

    /** No two entries may have the same ends. The most specific one wins, {@code from} before {@code to}. */
    public Changeovers(int initialFamily, List<Entry> entries) {
        this.initialFamily = initialFamily;
        this.entries = entries.stream()
                .sorted(Comparator.comparingLong(entry -> key(entry.from(), entry.to())))
                .toList();
        keys = this.entries.stream()
                .mapToLong(entry -> key(entry.from(), entry.to()))
                .toArray();
        table = new long[TABLED * TABLED];
        Arrays.setAll(table, cell -> lookUp(cell / TABLED - 1, cell % TABLED - 1));
    }

    public int initialFamily() {
        return initialFamily;
    }

    public List<Entry> entries() {
        return entries;
    }

    public long between(int from, int to) {
        return from + 1 < TABLED && to + 1 < TABLED ? table[(from + 1) * TABLED + to + 1] : lookUp(from, to);
    }

    /** Before the first activity on the machine. */
    public long first(int family) {
        return initialFamily == NO_FAMILY ? 0 : between(initialFamily, family);
    }

    public long longest() {
        return entries.stream().mapToLong(Entry::duration).max().orElse(0);
    }

    private long lookUp(int from, int to) {
        int at = Arrays.binarySearch(keys, key(from, to));
        if (at < 0 && from != to) {
            at = Arrays.binarySearch(keys, key(from, ANY));
            at = at < 0 ? Arrays.binarySearch(keys, key(ANY, to)) : at;
            at = at < 0 ? Arrays.binarySearch(keys, key(ANY, ANY)) : at;
        }
        return at < 0 ? 0 : entries.get(at).duration();
    }

    private static long key(int from, int to) {
        return (long) (from - ANY) << Integer.SIZE | (to - ANY);
    }
}
