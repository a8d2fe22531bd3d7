package dev.dashboards.app.database;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.app.startup.Timers;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Decides which process runs the PostgreSQL in a data folder. It uses locks of the operating system, which end with
 * their process however it dies.
 */
final class EmbeddedDatabase {

    private static final Duration LOCK_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final Path dataDir;
    private final Cluster cluster;

    EmbeddedDatabase(Path dataDir) {
        this.dataDir = dataDir.toAbsolutePath().normalize();
        this.cluster = new Cluster(this.dataDir.resolve("database"));
    }

    DatabaseAddress own(Closer closer) {
        if (!tryLock("server.lock", closer)) {
            throw new StartupException("Another server is using the data folder " + dataDir + ".");
        }
        DatabaseAddress address = await(() -> tryRun(closer));
        var unused =
                Timers.start("database", closer).scheduleWithFixedDelay(cluster::restartIfDead, 1, 1, TimeUnit.SECONDS);
        return address;
    }

    EmbeddedDatabase existing() {
        if (!cluster.exists()) {
            throw new StartupException(
                    "There is no database in " + dataDir + ". Is --data-dir or DASHBOARDS_DATABASE_URL the server's?");
        }
        return this;
    }

    DatabaseAddress borrow(Closer closer) {
        return await(() -> tryRun(closer).or(cluster::running));
    }

    /** Whoever holds this lock starts the database, and stops it when done. */
    private Optional<DatabaseAddress> tryRun(Closer closer) {
        if (!tryLock("database.lock", closer)) {
            return Optional.empty();
        }
        closer.onClose(cluster::stop);
        return Optional.of(cluster.start());
    }

    private DatabaseAddress await(Supplier<Optional<DatabaseAddress>> attempt) {
        for (long tries = LOCK_TIMEOUT.dividedBy(PAUSE); tries > 0; tries--) {
            Optional<DatabaseAddress> address = attempt.get();
            if (address.isPresent()) {
                return address.get();
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new StartupException("Another command is holding the database in " + dataDir + ".");
    }

    private boolean tryLock(String name, Closer closer) {
        try {
            Files.createDirectories(dataDir);
            FileChannel file =
                    FileChannel.open(dataDir.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (file.tryLock() == null) {
                file.close();
                return false;
            }
            closer.add(file);
            return true;
        } catch (IOException e) {
            throw new StartupException("Cannot use the data folder " + dataDir, e);
        }
    }
}
