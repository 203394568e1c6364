package org.netzplan.cli.internal.api.commands;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: help, and errors that end in one line and an exit status. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        parameterListHeading = "%n",
        optionListHeading = "%n")
abstract class BaseCommand implements Callable<Integer> {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1000,
            description = "Show this help.")
    boolean help;

    abstract int run() throws RejectedException;

    @Override
    public final Integer call() {
        try {
            return run();
        } catch (RejectedException e) {
            Terminal.err(EventTable.summary(e.event()));
            return Exit.REJECTED;
        } catch (StopException e) {
            String message = Objects.toString(e.getMessage(), "");
            if (!message.isEmpty()) {
                Terminal.warn(message);
            }
            return e.status;
        }
    }
}
