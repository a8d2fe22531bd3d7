package dev.dashboards.app.database;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The processes that run the embedded PostgreSQL's programs. */
record PostgresProcesses(Path home) {
    private static final Duration KILL_TIMEOUT = Duration.ofSeconds(20);

    boolean includes(long pid) {
        return ProcessHandle.of(pid).filter(this::isOurs).isPresent();
    }

    /**
     * Kills what a killed server or database left behind: a backend in the middle of a statement, or half an initdb. They
     * would keep the next database from starting, and its recovery makes up for whatever they were doing.
     */
    void kill() throws IOException {
        long endNanos = System.nanoTime() + KILL_TIMEOUT.toNanos();
        for (List<ProcessHandle> left = find(); !left.isEmpty(); left = find()) {
            if (System.nanoTime() - endNanos > 0) {
                throw new IOException("its old process " + left.get(0).pid() + " does not end");
            }
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    private List<ProcessHandle> find() {
        return ProcessHandle.allProcesses().filter(this::isOurs).toList();
    }

    /** By its program and not its id, which after a reboot may be someone else's. A zombie has no program. */
    private boolean isOurs(ProcessHandle process) {
        return process.info()
                .command()
                .filter(program -> program.startsWith(home + File.separator))
                .isPresent();
    }
}
