package org.netzplan.cli.internal.benchmark;

import java.util.List;
import java.util.Map;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.LagType;

/** A shop as the benchmark formats give it: jobs that are chains of steps, on machines counted from 0 or from 1. */
final class NumberedShop {
    final int jobs;
    final int machines;

    private final NumberScanner in;
    private final Draft draft;
    private final int header;
    private final boolean[] used;

    /** Reads the counts of jobs and machines. */
    NumberedShop(String file, NumberScanner in) throws BadInputException {
        this.in = in;
        jobs = in.nextInt("the count of jobs", 1, Limits.ACTIVITIES);
        machines = in.nextInt("the count of machines", 1, Limits.RESOURCES);
        header = in.line();
        draft = new Draft(file);
        used = new boolean[machines + 1];
    }

    /** Reads the duration that follows the number of a machine. */
    NumberedMode readDuration(long machine) throws BadInputException {
        int first = used[machines] ? 1 : 0;
        int last = used[0] ? machines - 1 : machines;
        if (machine < first || machine > last) {
            throw new BadInputException(in.line(), "found " + machine + " as a machine: use " + first + " to " + last);
        }
        used[(int) machine] = true;
        return new NumberedMode(in.next("a duration"), Map.of("M" + machine, 1), null);
    }

    void addStep(int job, int step, List<NumberedMode> modes) {
        String order = "J" + job;
        NumberedMode.activity(draft, order + "/" + step, modes, in.line()).setOrder(order);
        if (step > 1) {
            draft.lag(order + "/" + (step - 1), order + "/" + step, LagType.FINISH_START, 0, in.line());
        }
    }

    /** The request, with all the machines or only those that have work. */
    Draft finish(boolean idleMachines) throws BadInputException {
        in.expectEnd("the last job");
        int unnumbered = used[machines] ? 0 : machines;
        for (int machine = 0; machine <= machines; machine++) {
            if (used[machine] || (idleMachines && machine != unnumbered)) {
                draft.resource("M" + machine, 1, header);
            }
        }
        return draft;
    }
}
