package dev.dashboards.app;

import dev.dashboards.app.cli.ServeCommand;
import dev.dashboards.app.cli.SignInCommand;
import dev.dashboards.app.cli.TokenCommand;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.logging.LogManager;
import picocli.CommandLine;

/** The {@code dashboards} command. */
@CommandLine.Command(
        name = "dashboards",
        description = "Multi-tenant dashboards on your own data.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.class,
        subcommands = {ServeCommand.class, TokenCommand.class, SignInCommand.class})
public final class Main implements CommandLine.IVersionProvider {

    public static void main(String[] args) {
        // The driver logs a malformed URL, password and all, through java.util.logging.
        LogManager.getLogManager().reset();
        System.exit(new CommandLine(new Main())
                // A permission may be scoped with @, which picocli would take for a file of arguments.
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupException || failure instanceof DashboardsException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return 1;
                })
                .execute(args));
    }

    @Override
    public String[] getVersion() {
        return new String[] {"dashboards " + Build.version()};
    }
}
