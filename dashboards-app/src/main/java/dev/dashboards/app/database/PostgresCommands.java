package dev.dashboards.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.app.startup.StartupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs PostgreSQL's programs, which refuse to run as root. */
final class PostgresCommands {

    private static final int NOBODY = 65_534;

    private final Path home;
    private final Path bin;
    private final List<String> launcher;

    PostgresCommands(Path home, Path bin) throws IOException {
        this.home = home;
        this.bin = bin;
        this.launcher = "root".equals(System.getProperty("user.name")) ? withoutRoot() : List.of();
    }

    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(bin.resolve(program).toString());
        command.addAll(List.of(arguments));
        execute(command);
    }

    /**
     * A user namespace drops root's privileges and still reaches a folder below one that only root may enter. Where
     * a container forbids namespaces, the folder is given to the user nobody.
     */
    private List<String> withoutRoot() throws IOException {
        if (attribute("uid") == 0) {
            try {
                execute(List.of("unshare", "--user", "true"));
                return List.of("unshare", "--user");
            } catch (IOException forbidden) {
                execute(List.of("chown", "-R", NOBODY + ":" + NOBODY, home.toString()));
            }
        }
        List<String> asOwner =
                List.of("setpriv", "--reuid=" + attribute("uid"), "--regid=" + attribute("gid"), "--clear-groups");
        try {
            execute(Stream.concat(asOwner.stream(), Stream.of("test", "-d", bin.toString()))
                    .toList());
        } catch (IOException unreachable) {
            throw new StartupException("PostgreSQL cannot run as root, and the user "
                    + Files.getOwner(home).getName() + " cannot reach " + home
                    + ". Choose a --data-dir that others may enter, or set DASHBOARDS_DATABASE_URL.");
        }
        return asOwner;
    }

    private int attribute(String name) throws IOException {
        return (Integer) Files.getAttribute(home, "unix:" + name);
    }

    private void execute(List<String> command) throws IOException {
        var builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        // The operator's PGPORT, PGDATA and secrets are not meant for this cluster.
        builder.environment().keySet().retainAll(Set.of("PATH"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output.strip().replaceAll("\\s+", " "));
        }
    }
}
