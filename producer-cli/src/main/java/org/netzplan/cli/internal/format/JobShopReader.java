package org.netzplan.cli.internal.format;

import java.util.Map;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.NumberScanner;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.LagType;

/** Job shop (.jss): the counts of jobs and machines, then a line for each job with pairs of machine and duration. */
final class JobShopReader {
    private JobShopReader() {}

    static Entry read(String file, String text) throws BadInputException {
        NumberScanner in = NumberScanner.belowTitle(text);
        int jobs = in.nextInt("the count of jobs", 1, Limits.ACTIVITIES);
        int machines = in.nextInt("the count of machines", 1, Limits.RESOURCES);
        int header = in.line();
        if (in.hasNextOnLine()) {
            throw new BadInputException(
                    header,
                    "more follows the counts of jobs and machines, as in a flexible"
                            + " (multi-mode) job shop, which is not supported");
        }
        Draft draft = new Draft(file);
        boolean[] used = new boolean[machines + 1];
        for (int job = 1; job <= jobs; job++) {
            for (int step = 1; step <= machines; step++) {
                int machine = in.nextInt("a machine", used[machines] ? 1 : 0, used[0] ? machines - 1 : machines);
                used[machine] = true;
                long duration = in.next("a duration");
                String id = "J" + job + "/" + step;
                draft.activity(id, duration, Map.of("M" + machine, 1), in.line())
                        .setOrder("J" + job);
                if (step > 1) {
                    draft.lag("J" + job + "/" + (step - 1), id, LagType.FINISH_START, 0, in.line());
                }
            }
            if (in.hasNextOnLine()) {
                throw new BadInputException(
                        in.line(), "job " + job + " does not have " + machines + " pairs of machine and duration");
            }
        }
        in.expectEnd("the last job");
        // Most files count machines from 0, and some from 1.
        int first = used[machines] ? 1 : 0;
        for (int machine = first; machine < first + machines; machine++) {
            draft.resource("M" + machine, 1, header);
        }
        return draft.entry();
    }
}
