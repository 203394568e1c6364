package org.netzplan.sandbox.internal.rig;

import java.util.stream.Stream;

/** Metrics in Prometheus's text format. */
public record Scrape(String text) {

    /** The sum over the series of a name that have all the given labels, each written as {@code key="value"}. */
    public double sum(String name, String... labels) {
        return text.lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .filter(line -> Stream.of(labels).allMatch(line::contains))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }
}
