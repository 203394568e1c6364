package org.netzplan.cli.internal.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.planner.internal.api.terms.Limits;

/** Flexible job shop (.fjs): each job has a count of steps, and each step a count of pairs of machine and duration. */
public final class FlexibleShopReader {
    private FlexibleShopReader() {}

    public static Draft read(String file, String text) throws BadInputException {
        NumberScanner in = NumberScanner.belowTitle(text);
        NumberedShop shop = new NumberedShop(file, in);
        // The mean count of choices may follow.
        in.skipRestOfLine();
        for (int job = 1; job <= shop.jobs; job++) {
            int steps = in.nextInt("the count of steps of job " + job, 0, Limits.ACTIVITIES);
            for (int step = 1; step <= steps; step++) {
                int choices = in.nextInt("a count of machines to choose from", 1, shop.machines);
                List<NumberedMode> modes = new ArrayList<>();
                while (modes.size() < choices) {
                    modes.add(shop.readDuration(in.next("a machine")));
                }
                shop.addStep(job, step, modes);
            }
            if (in.hasNextOnLine()) {
                throw new BadInputException(
                        in.line(), "more follows the " + steps + " steps of job " + job + ": check its counts");
            }
        }
        return shop.finish(false);
    }
}
