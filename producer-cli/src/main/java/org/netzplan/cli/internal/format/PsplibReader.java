package org.netzplan.cli.internal.format;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.NumberScanner;
import org.netzplan.planner.internal.api.terms.Limits;

/** PSPLIB single-mode (.sm): labelled counts, then sections that each have a heading and rows of numbers. */
final class PsplibReader {
    private static final Pattern ROW = Pattern.compile("[\\h\";,]*[+-]?\\d");

    private final List<String> lines;
    private final List<String> keys;

    private PsplibReader(String text) {
        lines = text.lines().toList();
        keys = lines.stream().map(line -> Names.key(line).replace("\"", "")).toList();
    }

    static Entry read(String file, String text) throws BadInputException {
        return new PsplibReader(text).project(file);
    }

    static void refuseNonRenewable(long count, int line) throws BadInputException {
        if (count != 0) {
            throw new BadInputException(
                    line,
                    "found " + count + " non-renewable or doubly constrained resources, as in a multi-mode file:"
                            + " only renewable resources and one mode are supported");
        }
    }

    private Entry project(String file) throws BadInputException {
        int size = labelled("jobs (").nextInt("the count of jobs", 1, Limits.ACTIVITIES + 2);
        int resources = labelled("- renewable").nextInt("the count of resources", 0, Limits.RESOURCES);
        NumberedProject project = new NumberedProject(file, 1, size, resources);
        NumberScanner in = section("PRECEDENCE RELATIONS");
        for (int i = 0; i < size; i++) {
            project.readRowStart(in, i);
            for (int successor : project.readSuccessors(in)) {
                project.arc(i, successor, 0, in.line());
            }
        }
        in.expectEnd("the successors of the last job");
        for (String kind : List.of("- nonrenewable", "- doubly constrained")) {
            if (find(kind) >= 0) {
                NumberScanner count = labelled(kind);
                refuseNonRenewable(count.next("a count of resources"), count.line());
            }
        }
        in = section("REQUESTS/DURATIONS");
        for (int i = 0; i < size; i++) {
            project.readRowStart(in, i);
            project.readWork(in);
        }
        in.expectEnd("the demands of the last job");
        in = section("RESOURCE AVAILABILITIES");
        project.readCapacities(in);
        in.expectEnd("the capacities");
        return project.withPrecedences(release());
    }

    private long release() throws BadInputException {
        if (find("PROJECT INFORMATION") < 0) {
            return 0;
        }
        NumberScanner in = section("PROJECT INFORMATION");
        in.next("the number of the project");
        in.next("the count of jobs");
        return in.next("the release date", 0, Limits.TIME);
    }

    private NumberScanner labelled(String label) throws BadInputException {
        int index = require(label);
        String line = lines.get(index);
        return new NumberScanner(line.substring(line.indexOf(':') + 1), index + 1);
    }

    /** The rows from the column titles under a heading to the next rule of stars or the next heading. */
    private NumberScanner section(String heading) throws BadInputException {
        int first = require(heading) + 1;
        while (first < lines.size() && !ROW.matcher(lines.get(first)).lookingAt() && !endsSection(first)) {
            first++;
        }
        int end = first;
        while (end < lines.size() && !endsSection(end)) {
            end++;
        }
        return new NumberScanner(String.join("\n", lines.subList(first, end)), Math.min(first + 1, lines.size()));
    }

    private boolean endsSection(int index) {
        return keys.get(index).startsWith("*") || keys.get(index).endsWith(":");
    }

    private int require(String label) throws BadInputException {
        int index = find(label);
        if (index < 0) {
            throw new BadInputException(
                    lines.size(), "the file is truncated or is no PSPLIB file: no line begins with " + quote(label));
        }
        return index;
    }

    private int find(String label) {
        String key = Names.key(label);
        return IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).startsWith(key))
                .findFirst()
                .orElse(-1);
    }
}
