package dev.dashboards.app.cli;

import static java.util.stream.Collectors.joining;

import dev.dashboards.app.config.ConfigSchema;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.startup.StartupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a first configuration, and says how to go on. */
@Command(
        name = "init",
        description = "Writes a configuration with first dashboards for a database.",
        sortOptions = false)
public final class InitCommand implements Runnable {
    @Option(
            names = "--url",
            required = true,
            paramLabel = "JDBC_URL",
            description = "The database. Its password may be in " + Proposal.PASSWORD_VARIABLE + " instead.")
    String url = "";

    @Mixin
    InspectionOptions inspection = new InspectionOptions();

    @Option(
            names = {"--output", "--config", "-o"},
            paramLabel = "FILE",
            description = "Must not exist yet. Default: ${DEFAULT-VALUE}")
    Path output = Path.of("dashboards.yaml");

    @Override
    public void run() {

        if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
            throw new StartupException(
                    output + " exists already, and is left as it is. Choose another file with --output.");
        }
        Proposal proposal = inspection.inspect(url);
        try {
            Files.writeString(output, proposal.yaml(), StandardOpenOption.CREATE_NEW);
            ConfigSchema.writeBeside(output);
        } catch (IOException e) {
            throw new StartupException("Cannot write " + output, e);
        }
        proposal.notes().forEach(note -> System.out.println(Console.line(note)));
        System.out.println(
                "Wrote " + output + ". Next, run this, open the link that it prints, and import from the catalogue:");
        System.out.println("  "
                + proposal.secrets().keySet().stream()
                        .map(name -> name + "=... ")
                        .collect(joining())
                + "./dashboards serve --config " + Console.argument(output.toString())
                + proposal.tenant()
                        .map(tenant -> " --tenant " + Console.argument(tenant))
                        .orElse(""));
    }
}
