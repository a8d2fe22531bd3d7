package dev.dashboards.app.database;

import dev.dashboards.app.startup.StartupException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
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

/**
 * The embedded PostgreSQL. It listens on loopback only, wants a password that only the folder's owner can read, and
 * syncs every commit to disk.
 */
final class Cluster {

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
    private @Nullable Programs programs;

    Cluster(Path home) {
        this.home = home;
        this.data = home.resolve("data");
        this.passwordFile = home.resolve("password");
        this.log = home.resolve("postgres.log");
    }

    /** Takes over a PostgreSQL that a killed server left running. */
    DatabaseAddress start() {
        try {
            if (!Files.isDirectory(home)) {
                Files.createDirectory(
                        home, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            programs = new Programs(home, Binaries.unpackInto(home));
            if (!Files.isDirectory(data)) {
                create(programs);
            }
            Optional<DatabaseAddress> running = running();
            if (running.isEmpty()) {
                stop();
                programs.run(
                        "pg_ctl",
                        "start",
                        "--wait",
                        "-D",
                        data.toString(),
                        "-l",
                        log.toString(),
                        "-o",
                        SETTINGS + " -p " + freePort());
            }
            return running.or(this::running)
                    .orElseThrow(() -> new IOException("it does not accept the password in " + passwordFile));
        } catch (IOException e) {
            throw new StartupException("Cannot start the embedded database (its log is " + log + ")", e);
        }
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

    void stop() {
        // After a reboot the recorded process id may be someone else's, so it is checked before it is signalled.
        if (programs != null && isPostmasterAlive()) {
            try {
                programs.run("pg_ctl", "stop", "--wait", "-m", "fast", "-D", data.toString());
            } catch (IOException e) {
                throw new StartupException("Cannot stop the embedded database", e);
            }
        }
    }

    private boolean isPostmasterAlive() {
        try (Stream<String> lines = Files.lines(data.resolve("postmaster.pid"))) {
            return lines.findFirst()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid.strip())))
                    .flatMap(process -> process.info().commandLine())
                    .filter(command -> command.contains(data.toString()))
                    .isPresent();
        } catch (IOException | NumberFormatException notRunning) {
            return false;
        }
    }

    /** Builds the cluster beside its place and moves it there, so that an interrupted first start leaves no half. */
    private void create(Programs initdb) throws IOException {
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
