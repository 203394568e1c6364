package org.netzplan.cli.internal.benchmark;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.planner.internal.api.terms.Limits;

/** PSPLIB (.sm, .mm): labelled counts, then sections that each have a heading and rows of numbers. */
public final class PsplibReader {
    private static final Pattern ROW = Pattern.compile("[\\h\";,]*[+-]?\\d");

    private final List<String> lines;
    private final List<String> keys;

    private PsplibReader(String text) {
        lines = text.lines().toList();
        keys = lines.stream().map(line -> Names.key(line).replace("\"", "")).toList();
    }

    public static Draft read(String file, String text) throws BadInputException {
        return new PsplibReader(text).project(file);
    }

    private Draft project(String file) throws BadInputException {
        int size = labelled("jobs (").nextInt("the count of jobs", 1, Limits.ACTIVITIES + 2);
        int resources = labelled("- renewable").nextInt("the count of resources", 0, Limits.RESOURCES);
        int materials = countOf("- nonrenewable");
        if (countOf("- doubly constrained") != 0) {
            throw new BadInputException(
                    find("- doubly constrained") + 1,
                    "doubly constrained resources are not supported: give each as a renewable and a nonrenewable one");
        }
        NumberedProject project = new NumberedProject(file, 1, size, resources, materials);
        NumberScanner in = section("PRECEDENCE RELATIONS");
        int[] modes = new int[size];
        for (int i = 0; i < size; i++) {
            project.readNumber(in, i);
            modes[i] = in.nextInt("the count of modes", 1, Integer.MAX_VALUE);
            for (int successor : project.readSuccessors(in)) {
                project.arc(i, successor, 0, in.line());
            }
        }
        in.expectEnd("the successors of the last job");
        in = section("REQUESTS/DURATIONS");
        for (int i = 0; i < size; i++) {
            project.readNumber(in, i);
            for (int mode = 1; mode <= modes[i]; mode++) {
                in.next("the next mode of job " + (i + 1), mode, mode);
                project.readMode(in, i);
            }
        }
        in.expectEnd("the demands of the last job");
        in = section("RESOURCE AVAILABILITIES");
        project.readCapacities(in);
        in.expectEnd("the capacities");
        return project.withPrecedences(release());
    }

    private int countOf(String label) throws BadInputException {
        return find(label) < 0 ? 0 : labelled(label).nextInt("a count of resources", 0, Limits.RESOURCES);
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
