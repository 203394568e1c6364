package org.netzplan.cli.internal.plant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableRow;

/** A step of a routing, with the ways in which it can be done. */
final class Step {
    /** One way to do it. Its work centre is the first of its demands. */
    record Way(
            String id,
            Map<String, Integer> demands,
            double setup,
            double perUnit,
            Map<String, BigDecimal> consumes,
            TableRow row) {}

    /** The first of its rows, which gives what all its ways share. */
    final TableRow row;

    final @Nullable BigDecimal sequence;
    final String name;
    final List<Way> ways = new ArrayList<>();
    /** What the bill of materials has it take in any of its ways. */
    final Map<String, BigDecimal> consumes = new LinkedHashMap<>();

    /** The name, made unique within the routing. */
    String id;

    Step(TableRow row, @Nullable BigDecimal sequence, String name) {
        this.row = row;
        this.sequence = sequence;
        this.name = name;
        id = name;
    }

    boolean hasSequence(@Nullable BigDecimal number) {
        return sequence != null && number != null && sequence.compareTo(number) == 0;
    }

    /** Those of some steps that a cell means, by their id or name or else by their sequence number. */
    static List<Step> meant(TableCell cell, List<Step> steps) {
        List<Step> found = steps.stream()
                .filter(step -> step.id.equalsIgnoreCase(cell.text()) || step.name.equalsIgnoreCase(cell.text()))
                .toList();
        if (!found.isEmpty() || !cell.isNumber()) {
            return found;
        }
        BigDecimal number = cell.number(BigDecimal.ZERO);
        return steps.stream().filter(step -> step.hasSequence(number)).toList();
    }
}
