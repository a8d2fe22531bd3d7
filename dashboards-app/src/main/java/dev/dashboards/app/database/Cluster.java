package dev.dashboards.app.database;

import dev.dashboards.app.startup.StartupException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The embedded PostgreSQL. It listens on loopback only, wants a password that only the folder's owner can read, and
 * syncs every commit to disk.
 */
final class Cluster {

    private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
    private static final String USER = "dashboards";
    private static final String HOST = "127.0.0.1";
    private static final int PORT_LINE = 3;
    private static final String SETTINGS = "-c listen_addresses=" + HOST
            + " -c unix_socket_directories= -c fsync=on -c synchronous_commit=on -c full_page_writes=on"
            + " -c log_checkpoints=off -c log_min_error_statement=panic";

    private final Path home;
    private final Path data;
    private final Path passwordFile;
    private final Path log;
    private @Nullable PostgresCommands commands;
    private int port;

    Cluster(Path home) {
        this.home = home;
        this.data = home.resolve("data");
        this.passwordFile = home.resolve("password");
        this.log = home.resolve("postgres.log");
    }

    /** Takes over a PostgreSQL that a killed server left running. */
    synchronized DatabaseAddress start() {
        try {
            if (!Files.isDirectory(home)) {
                Files.createDirectory(
                        home, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            Optional<DatabaseAddress> running = running();
            if (running.isEmpty()) {
                processes().kill();
            }
            commands = new PostgresCommands(home, Binaries.suiting(data, home));
            if (!Files.isDirectory(data)) {
                create(commands);
            }
            if (running.isEmpty()) {
                launch(commands, freePort());
            }
            DatabaseAddress address = running.or(this::running)
                    .orElseThrow(() -> new IOException("it does not accept the password in " + passwordFile));
            port = URI.create(address.url().substring("jdbc:".length())).getPort();
            return address;
        } catch (IOException e) {
            throw new StartupException("Cannot start the embedded database (its log is " + log + ")", e);
        }
    }

    /** Starts it again on the same port if it has died. */
    synchronized void restartIfDead() {
        if (commands != null && !isPostmasterAlive() && running().isEmpty()) {
            LOG.warn("The embedded database has stopped, and is started again. Its log is {}.", log);
            try {
                processes().kill();
                launch(commands, port);
            } catch (IOException e) {
                LOG.warn("Cannot start the embedded database: {}", e.getMessage());
            }
        }
    }

    boolean exists() {
        return Files.isDirectory(data);
    }

    Optional<DatabaseAddress> running() {
        try {
            List<String> lines = Files.readAllLines(data.resolve("postmaster.pid"));
            if (lines.size() <= PORT_LINE) {
                return Optional.empty();
            }
            String url =
                    "jdbc:postgresql://" + HOST + ":" + lines.get(PORT_LINE).strip() + "/postgres";
            return Optional.of(new DatabaseAddress(
                            url, USER, Files.readString(passwordFile).strip()))
                    .filter(address -> address.whyUnreachable().isEmpty());
        } catch (IOException notRunning) {
            return Optional.empty();
        }
    }

    synchronized void stop() {
        PostgresCommands pgCtl = commands;
        commands = null;
        if (pgCtl != null && isPostmasterAlive()) {
            try {
                pgCtl.run("pg_ctl", "stop", "--wait", "-m", "fast", "-D", data.toString());
            } catch (IOException e) {
                throw new StartupException("Cannot stop the embedded database", e);
            }
        }
    }

    /**
     * Call it only when no process of the cluster runs. PostgreSQL would trust a stale pid file that names a zombie or
     * another process.
     */
    private void launch(PostgresCommands pgCtl, int onPort) throws IOException {
        Files.deleteIfExists(data.resolve("postmaster.pid"));
        pgCtl.run(
                "pg_ctl",
                "start",
                "--wait",
                "--timeout=600",
                "-D",
                data.toString(),
                "-l",
                log.toString(),
                "-o",
                SETTINGS + " -p " + onPort);
    }

    private boolean isPostmasterAlive() {
        try (Stream<String> lines = Files.lines(data.resolve("postmaster.pid"))) {
            return processes()
                    .includes(Long.parseLong(lines.findFirst().orElse("").strip()));
        } catch (IOException | NumberFormatException notRunning) {
            return false;
        }
    }

    private PostgresProcesses processes() throws IOException {
        return new PostgresProcesses(home.toRealPath());
    }

    /**
     * Runs initdb in a temporary folder and then moves it, so that an interrupted first start leaves no partial
     * cluster.
     */
    private void create(PostgresCommands initdb) throws IOException {
        var secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile);
        Files.createFile(
                passwordFile, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(
                passwordFile, HexFormat.of().formatHex(secret), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.setOwner(passwordFile, Files.getOwner(home));

        Path unfinished = Binaries.emptied(home.resolve("data.new"));
        initdb.run(
                "initdb",
                "-D",
                unfinished.toString(),
                "-U",
                USER,
                "--pwfile",
                passwordFile.toString(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        Files.move(unfinished, data, StandardCopyOption.ATOMIC_MOVE);
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
