package org.netzplan.cli.internal.benchmark;

import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.planner.internal.api.terms.Limits;

/** Patterson (.rcp): the sizes, the capacities, then each activity's duration, demands and successors. */
public final class PattersonReader {
    private PattersonReader() {}

    public static Draft read(String file, String text) throws BadInputException {
        NumberScanner in = NumberScanner.belowTitle(text);
        int size = in.nextInt("the count of activities", 1, Limits.ACTIVITIES + 2);
        NumberedProject project =
                new NumberedProject(file, 1, size, in.nextInt("the count of resources", 0, Limits.RESOURCES), 0);
        project.readCapacities(in);
        for (int i = 0; i < size; i++) {
            project.readMode(in, i);
            for (int successor : project.readSuccessors(in)) {
                project.arc(i, successor, 0, in.line());
            }
        }
        in.expectEnd("the last activity");
        return project.withPrecedences(0);
    }
}
