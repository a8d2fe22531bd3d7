package dev.dashboards.app.cli;

import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.startup.Closer;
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
        try (var closer = new Closer()) {
            Runtime.getRuntime().addShutdownHook(new Thread(closer::close, "shutdown"));
            Server server = Server.start(
                    new ServerOptions(
                            host, port, config.file, config.plugins, store.dataDir, demo, tenant, System.getenv()),
                    closer);
            var greeting = new StringJoiner(System.lineSeparator()).add("Dashboards is ready at " + server.url());
            server.signInLinks()
                    .forEach((name, link) -> greeting.add("Sign in to tenant '" + name + "' (works once): " + link));
            System.out.println(greeting);
            Thread.currentThread().join();
            return 0;
        }
    }
}
