package org.netzplan.cli.internal.benchmark;

import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.planner.internal.api.terms.Limits;

/** ProGen/max (.sch): the sizes, a row of successors and lags for each activity, a row of work for each, capacities. */
public final class ProGenReader {
    private static final String ONE_MODE = ": multi-mode files are read only in PSPLIB's format (.mm)";

    private ProGenReader() {}

    public static Draft read(String file, String text) throws BadInputException {
        NumberScanner in = NumberScanner.belowTitle(text);
        int size = in.nextInt("the count of activities", 0, Limits.ACTIVITIES) + 2;
        int resources = in.nextInt("the count of resources", 0, Limits.RESOURCES);
        for (int kind = 0; kind < 2 && in.hasNextOnLine(); kind++) {
            if (in.next("a count of other resources") != 0) {
                throw new BadInputException(in.line(), "there are resources that are not renewable" + ONE_MODE);
            }
        }
        NumberedProject project = new NumberedProject(file, 0, size, resources, 0);
        for (int i = 0; i < size; i++) {
            readRowStart(project, in, i);
            for (int successor : project.readSuccessors(in)) {
                long lag = in.next("a lag", -Limits.TIME, Limits.TIME);
                project.arc(i, successor, lag, in.line());
            }
        }
        for (int i = 0; i < size; i++) {
            readRowStart(project, in, i);
            project.readMode(in, i);
        }
        project.readCapacities(in);
        in.expectEnd("the capacities");
        return project.withStartLags();
    }

    /** A row begins with the number of its activity, and the count of modes or the mode. */
    private static void readRowStart(NumberedProject project, NumberScanner in, int index) throws BadInputException {
        project.readNumber(in, index);
        long modes = in.next("the mode");
        if (modes != 1) {
            throw new BadInputException(in.line(), "activity " + index + " has " + modes + " modes" + ONE_MODE);
        }
    }
}
