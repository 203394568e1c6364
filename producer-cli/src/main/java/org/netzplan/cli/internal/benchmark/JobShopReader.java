package org.netzplan.cli.internal.benchmark;

import java.util.List;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;

/**
 * Job shop (.jss): the counts of jobs and machines, then a line for each job with pairs of machine and duration. A job
 * may run over several lines only if every job has as many steps as there are machines.
 */
public final class JobShopReader {
    private static final int END = -1;

    private final NumberScanner in;
    private final NumberedShop shop;

    private JobShopReader(String file, String text) throws BadInputException {
        in = NumberScanner.belowTitle(text);
        shop = new NumberedShop(file, in);
    }

    public static Draft read(String file, String text) throws BadInputException {
        return new JobShopReader(file, text).read(text);
    }

    private Draft read(String text) throws BadInputException {
        if (in.hasNextOnLine()) {
            throw new BadInputException(
                    in.line(),
                    "more follows the counts of jobs and machines, as in a flexible job shop:"
                            + " end the name in .fjs, or give --format fjs");
        }
        boolean wrapped = isWrapped(text);
        int fullJobs = 0;
        for (int job = 1; job <= shop.jobs; job++) {
            int steps = readJob(job, wrapped);
            if (steps == shop.machines) {
                fullJobs++;
            } else if (job == shop.jobs && job > 1 && fullJobs == job - 1 && isCut(text, steps)) {
                throw new BadInputException(
                        in.line(),
                        "the file is truncated: only its last job has fewer than " + shop.machines
                                + " steps. If that is meant, end the line");
            }
        }
        return shop.finish(fullJobs == shop.jobs);
    }

    private boolean isCut(String text, int steps) {
        return steps < shop.machines && !text.endsWith("\n") && !text.endsWith("-1");
    }

    private boolean isWrapped(String text) throws BadInputException {
        NumberScanner ahead = NumberScanner.belowTitle(text);
        int lines = -1;
        long numbers = -2;
        while (ahead.hasNext()) {
            lines += lines >= 0 && ahead.hasNextOnLine() ? 0 : 1;
            ahead.next("a machine or a duration");
            numbers++;
        }
        if (lines != shop.jobs && numbers != 2L * shop.jobs * shop.machines) {
            throw new BadInputException(
                    ahead.line(),
                    (lines < shop.jobs ? "the file is truncated: " : "") + lines + " lines follow the count of "
                            + shop.jobs + " jobs: give each job one line");
        }
        return lines != shop.jobs;
    }

    /** Returns the count of its steps. */
    private int readJob(int job, boolean wrapped) throws BadInputException {
        int steps = 0;
        do {
            long machine = in.next("a machine");
            if (!wrapped && !in.hasNextOnLine()) {
                throw new BadInputException(
                        in.line(), "job " + job + " ends in the machine " + machine + ": add its duration");
            } else if (machine == END) {
                in.next("the second half of the end mark -1 -1", END, END);
                break;
            }
            shop.addStep(job, ++steps, List.of(shop.readDuration(machine)));
        } while (wrapped ? steps < shop.machines : in.hasNextOnLine());
        if (in.hasNextOnLine()) {
            throw new BadInputException(in.line(), "more follows the end of job " + job + ": give each job one line");
        }
        return steps;
    }
}
