package org.netzplan.cli.internal.format;

import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.NumberScanner;
import org.netzplan.planner.internal.api.terms.Limits;

/** ProGen/max (.sch): the sizes, a row of successors and lags for each activity, a row of work for each, capacities. */
final class ProGenReader {
    private ProGenReader() {}

    static Entry read(String file, String text) throws BadInputException {
        NumberScanner in = NumberScanner.belowTitle(text);
        int size = in.nextInt("the count of activities", 0, Limits.ACTIVITIES) + 2;
        int resources = in.nextInt("the count of resources", 0, Limits.RESOURCES);
        for (int kind = 0; kind < 2 && in.hasNextOnLine(); kind++) {
            PsplibReader.refuseNonRenewable(in.next("a count of other resources"), in.line());
        }
        NumberedProject project = new NumberedProject(file, 0, size, resources);
        for (int i = 0; i < size; i++) {
            project.readRowStart(in, i);
            for (int successor : project.readSuccessors(in)) {
                long lag = in.next("a lag", -Limits.TIME, Limits.TIME);
                project.arc(i, successor, lag, in.line());
            }
        }
        for (int i = 0; i < size; i++) {
            project.readRowStart(in, i);
            project.readWork(in);
        }
        project.readCapacities(in);
        in.expectEnd("the capacities");
        return project.withStartLags();
    }
}
