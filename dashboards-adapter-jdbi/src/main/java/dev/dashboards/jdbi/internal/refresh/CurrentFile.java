package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.domain.copy.Fallback;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.jdbi.internal.copyfile.CopyDatabase;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyFolder;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which file answers for a query now, or why none does. Any thread may read it, and one at a time changes it. */
public final class CurrentFile {
    private static final Logger LOG = LoggerFactory.getLogger(CurrentFile.class);

    private final CopyDatabase database;
    private final CopyLayout layout;
    private final AtomicReference<@Nullable CopyFile> suspect = new AtomicReference<>();
    private volatile @Nullable CopyFile file;
    private volatile Fallback whyNone = Fallback.LOADING;

    public CurrentFile(CopyDatabase database, CopyLayout layout) {
        this.database = database;
        this.layout = layout;
    }

    /** Null while there is none, or it awaits a check. */
    public @Nullable CopyFile usable() {
        CopyFile now = file;
        return now == suspect.get() ? null : now;
    }

    public Fallback whyNone() {
        return file == null ? whyNone : Fallback.DAMAGED;
    }

    /** Takes the file out of use until it has been checked. */
    public void suspect(CopyFile failed) {
        if (failed == file) {
            suspect.set(failed);
        }
    }

    /** Takes up the file of an earlier process, unless that followed a store which has since gone back to an older state. */
    void openExisting(LongSupplier lastSerial) throws IOException, SQLException {
        Optional<Path> found = database.folder().newest(layout.fingerprint());
        if (found.isPresent()) {
            long serial = lastSerial.getAsLong();
            open(found.get(), false, opened -> opened.state().freshness().serial() <= serial);
        }
    }

    /** Opens a suspect file anew and reads all of it. A failed write can leave DuckDB's memory and the disk at odds. */
    void checkIfSuspect() throws IOException, SQLException {
        CopyFile failed = file;
        if (failed != null && failed == suspect.get()) {
            whyNone = Fallback.DAMAGED;
            file = null;
            open(failed.retire().join(), true, opened -> true);
        }
    }

    void replace(CopyFile next) {
        CopyFile old = file;
        file = next;
        delete(old);
    }

    void discard(Fallback why) {
        CopyFile old = file;
        whyNone = why;
        file = null;
        delete(old);
    }

    /** The reason for the time that there is no file. */
    void explain(Fallback why) {
        whyNone = why;
    }

    void close() {
        CopyFile old = file;
        file = null;
        if (old != null) {
            var unused = old.retire();
        }
    }

    private void open(Path path, boolean readsAll, Predicate<CopyFile> isValid) throws IOException, SQLException {
        DataSource duckDb = database.dataSource();
        try {
            CopyFile opened = CopyFile.open(duckDb, path, readsAll);
            if (isValid.test(opened)) {
                file = opened;
            } else {
                LOG.info("The copy of {} is ahead of the store's invalidations, so it is made again.", layout.query());
                delete(opened);
            }
        } catch (IOException | SQLException e) {
            StatementContext.current().throwIfCancelled();
            LOG.warn("The copy of {} is damaged, so it is made again: {}", layout.query(), e.getMessage());
            whyNone = Fallback.DAMAGED;
            CopyFolder.deleteDatabase(path);
        }
    }

    private static void delete(@Nullable CopyFile old) {
        if (old != null) {
            var unused = old.retire().thenAccept(CopyFolder::deleteDatabase);
        }
    }
}
