package org.netzplan.sandbox.internal;

import java.util.concurrent.Callable;
import org.netzplan.cli.internal.api.commands.ConvertCommand;
import org.netzplan.cli.internal.api.commands.SolveCommand;
import org.netzplan.cli.internal.api.commands.SubmitCommand;
import org.netzplan.cli.internal.api.commands.VerifyCommand;
import org.netzplan.cli.internal.api.commands.WatchCommand;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.worker.internal.api.Commands;
import org.netzplan.worker.internal.api.WorkerCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The root command, which the launcher runs. */
@Command(
        name = "netzplan",
        usageHelpWidth = 100,
        description = "Schedules projects under resources and time lags, from files or from Kafka.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Netzplan.Version.class,
        mixinStandardHelpOptions = true,
        subcommands = {
            DemoCommand.class,
            SolveCommand.class,
            ConvertCommand.class,
            VerifyCommand.class,
            SubmitCommand.class,
            WatchCommand.class,
            WorkerCommand.class,
            BrokerCommand.class,
            CommandLine.HelpCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:All scheduled",
            "1:A failure",
            "2:Bad usage or a rejected request",
            "3:Infeasible or unresolved"
        })
public final class Netzplan implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    public static void main(String[] args) {
        int status;
        try {
            status = Commands.configure(new CommandLine(new Netzplan())).execute(args);
        } catch (OutOfMemoryError e) {
            System.err.println("netzplan: out of memory; give Java more, as with JAVA_OPTS=-Xmx2g");
            status = CommandLine.ExitCode.SOFTWARE;
        }
        System.exit(status);
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(System.err);
        return CommandLine.ExitCode.USAGE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"netzplan " + Events.VERSION};
        }
    }
}
