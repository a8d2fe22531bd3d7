package dev.dashboards.app.cli;

import static java.util.stream.Collectors.joining;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.startup.StartupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a first configuration, and says how to go on. */
@Command(
        name = "init",
        description = "Writes a configuration with a first dashboard for each table of a database.",
        sortOptions = false)
public final class InitCommand implements Runnable {
    @Option(
            names = "--url",
            required = true,
            paramLabel = "JDBC_URL",
            description = "The database. Its password may be in " + Proposal.PASSWORD_VARIABLE + " instead.")
    String url = "";

    @Option(names = "--table", paramLabel = "NAME", description = "May be repeated. Default: every table and view")
    List<String> tables = new ArrayList<>();

    @Option(
            names = {"--output", "--config", "-o"},
            paramLabel = "FILE",
            description = "Must not exist yet. Default: ${DEFAULT-VALUE}")
    Path output = Path.of("dashboards.yaml");

    @Override
    public void run() {
        if (!DatabaseAddress.isValidForSource(url)) {
            throw new StartupException("--url " + DatabaseAddress.NOT_A_URL);
        }
        if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
            throw new StartupException(
                    output + " exists already, and is left as it is. Choose another file with --output.");
        }
        Proposal proposal =
                Proposal.of(new DatabaseAddress(url, null, System.getenv(Proposal.PASSWORD_VARIABLE)), tables);
        try {
            Files.writeString(output, proposal.yaml(), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new StartupException("Cannot write " + output, e);
        }
        proposal.notes().forEach(note -> System.out.println(Console.line(note)));
        System.out.println(
                "Wrote " + output + ". Next, run this, open the link that it prints, and import from the catalogue:");
        System.out.println(
                "  " + proposal.variables().stream().map(name -> name + "=... ").collect(joining())
                        + "./dashboards serve --config " + Console.argument(output.toString())
                        + proposal.tenant()
                                .map(tenant -> " --tenant " + Console.argument(tenant))
                                .orElse(""));
    }
}
