package org.netzplan.worker.internal.api;

import java.io.PrintWriter;
import java.util.Objects;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What every entry point shares: exit codes, and errors as one line with no stack trace. */
public final class Commands {
    private Commands() {}

    public static CommandLine configure(CommandLine command) {
        return command.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpAutoWidth(true)
                .setParameterExceptionHandler((fault, args) -> badUsage(fault))
                .setExecutionExceptionHandler((fault, failed, parsed) -> {
                    failed.getErr()
                            .println(failed.getCommandSpec().qualifiedName() + ": "
                                    + Events.text(Objects.requireNonNullElse(fault.getMessage(), fault.toString())));
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }

    /** Sets the level of Netzplan's own log. It holds for loggers that are made afterwards. */
    public static void logLevel(WorkerSettings.LogLevel level) {
        System.setProperty("org.slf4j.simpleLogger.log.org.netzplan", level.name());
    }

    /** Runs {@code stop} on SIGTERM or Ctrl-C. A stop that was asked for is a success, so the status is then 0. */
    public static Thread onSignal(Runnable stop) {
        Thread hook = new Thread(() -> {
            stop.run();
            Runtime.getRuntime().halt(CommandLine.ExitCode.OK);
        });
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }

    private static int badUsage(ParameterException fault) {
        PrintWriter err = fault.getCommandLine().getErr();
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            // What follows a misspelt flag may be a password.
            String first = unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "");
            err.println(
                    (unmatched.isUnknownOption() ? "Unknown option: " : "Unknown argument: ") + SafeText.quote(first));
            unmatched.printSuggestions(err);
        } else {
            err.println(Events.text(String.valueOf(fault.getMessage())));
        }
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }
}
