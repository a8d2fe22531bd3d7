package dev.dashboards.app.cli;

import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server until the process is told to stop. */
@Command(name = "serve", description = "Runs the server.", sortOptions = false)
public final class ServeCommand implements Callable<Integer> {

    @Option(names = "--demo", description = "Adds sample data and dashboards for two tenants.")
    boolean demo;

    @Mixin
    ConfigOptions config = new ConfigOptions();

    @Option(
            names = "--url",
            paramLabel = "JDBC_URL",
            description = "Shows this database as init would declare it, and writes no configuration.")
    @Nullable
    String url;

    @Mixin
    InspectionOptions inspection = new InspectionOptions();

    @Option(
            names = "--tenant",
            paramLabel = "NAME",
            description = "Whose administrator the printed link signs in. Default: default")
    @Nullable
    String tenant;

    @Mixin
    StoreOptions store = new StoreOptions();

    @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}")
    String host = "127.0.0.1";

    @Option(names = "--port", description = "0 takes any free port. Default: ${DEFAULT-VALUE}")
    int port = 8080;

    @Override
    public Integer call() throws InterruptedException {
        Proposal proposal = propose();
        try (var closer = new Closer()) {
            Runtime.getRuntime().addShutdownHook(new Thread(closer::close, "shutdown"));
            Server server = Server.start(
                    new ServerOptions(
                            host,
                            port,
                            config.file,
                            config.plugins,
                            store.dataDir,
                            demo,
                            tenant,
                            System.getenv(),
                            proposal),
                    closer);
            var greeting = new StringJoiner(System.lineSeparator()).add("Dashboards is ready at " + server.url());
            server.signInLinks()
                    .forEach((name, link) -> greeting.add("Sign in to tenant '" + name + "' (works once): " + link));
            if (proposal != null) {
                greeting.add(
                        "No configuration was written. To keep and edit one, run ./dashboards init with the same --url.");
            }
            System.out.println(greeting);
            Thread.currentThread().join();
            return 0;
        }
    }

    private @Nullable Proposal propose() {
        if (url == null) {
            if (inspection.areGiven()) {
                throw new StartupException("--table, --tenant-table, --tenant-column and --shared need --url.");
            }
            return null;
        }
        if (demo || config.file != null) {
            throw new StartupException(
                    "--url takes the place of a configuration, so it cannot stand beside --config or --demo.");
        }
        Proposal proposal = inspection.inspect(url);
        proposal.notes().forEach(note -> System.err.println(Console.line(note)));
        return proposal;
    }
}
