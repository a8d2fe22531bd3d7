package dev.dashboards.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.app.cli.BackupCommand;
import dev.dashboards.app.cli.CheckCommand;
import dev.dashboards.app.cli.InitCommand;
import dev.dashboards.app.cli.RestoreCommand;
import dev.dashboards.app.cli.ServeCommand;
import dev.dashboards.app.cli.SignInCommand;
import dev.dashboards.app.cli.TokenCommand;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.fault.DashboardsException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;
import picocli.CommandLine;

/** The {@code dashboards} command. */
@CommandLine.Command(
        name = "dashboards",
        description = "Multi-tenant dashboards on your own data.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.class,
        subcommands = {
            ServeCommand.class,
            InitCommand.class,
            CheckCommand.class,
            TokenCommand.class,
            SignInCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        })
public final class Main implements CommandLine.IVersionProvider {

    public static void main(String[] args) {
        // The driver logs a malformed URL, password and all, through java.util.logging.
        LogManager.getLogManager().reset();
        // Under the C locale, as in most containers, names that are not ASCII would print as question marks.
        if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)) {
            System.setOut(new PrintStream(System.out, true, UTF_8));
            System.setErr(new PrintStream(System.err, true, UTF_8));
        }
        System.exit(new CommandLine(new Main())
                // A permission may be scoped with @, which picocli would take for a file of arguments.
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupException || failure instanceof DashboardsException)) {
                        throw failure;
                    }
                    System.err.println(failure.getMessage());
                    return 1;
                })
                .execute(args));
    }

    @Override
    public String[] getVersion() {
        return new String[] {"dashboards " + Build.version()};
    }
}
