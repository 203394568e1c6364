package org.netzplan.cli.internal.format;

import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.NumberScanner;
import org.netzplan.planner.internal.api.terms.Limits;

/** Patterson (.rcp): the sizes, the capacities, then each activity's duration, demands and successors. */
final class PattersonReader {
    private PattersonReader() {}

    static Entry read(String file, String text) throws BadInputException {
        NumberScanner in = NumberScanner.belowTitle(text);
        int size = in.nextInt("the count of activities", 1, Limits.ACTIVITIES + 2);
        NumberedProject project =
                new NumberedProject(file, 1, size, in.nextInt("the count of resources", 0, Limits.RESOURCES));
        project.readCapacities(in);
        for (int i = 0; i < size; i++) {
            project.readWork(in);
            for (int successor : project.readSuccessors(in)) {
                project.arc(i, successor, 0, in.line());
            }
        }
        in.expectEnd("the last activity");
        return project.withPrecedences(0);
    }
}
