package org.netzplan.benchmarks.internal.report;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Statistics and their text. A statistic of nothing is NaN, which prints as a dash and meets no target. */
public final class Figures {
    private Figures() {}

    public static <T> double mean(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    public static <T> double geometricMean(Collection<T> items, ToDoubleFunction<T> value) {
        return Math.exp(mean(items, item -> Math.log(value.applyAsDouble(item))));
    }

    public static <T> double max(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).max().orElse(Double.NaN);
    }

    public static <T> double median(Collection<T> items, ToDoubleFunction<T> value) {
        double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public static <T> List<T> where(Collection<T> items, Predicate<T> test) {
        return items.stream().filter(test).toList();
    }

    public static <T> int count(Collection<T> items, Predicate<T> test) {
        return where(items, test).size();
    }

    /** At most {@code size} items, evenly spaced. */
    public static <T> List<T> spread(List<T> items, int size) {
        int taken = Math.min(size, items.size());
        return IntStream.range(0, taken)
                .mapToObj(i -> items.get(i * items.size() / taken))
                .toList();
    }

    public static String number(double value, int decimals) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public static String percent(double share, int decimals) {
        return Double.isNaN(share) ? "-" : number(100 * share, decimals) + "%";
    }

    public static String verdict(boolean met) {
        return met ? "met" : "missed";
    }
}
