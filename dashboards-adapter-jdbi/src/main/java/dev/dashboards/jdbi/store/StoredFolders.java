package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.FolderStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.Update;

/** The rows of {@code folder}. Its constraints settle every race, and their violations become refusals. */
record StoredFolders(Database database) implements FolderStore {
    private static final String UNIQUE_VIOLATION = "23505";
    private static final String FOREIGN_KEY_VIOLATION = "23503";

    /** Runs a statement that stores a dashboard's folder. */
    static int referringToFolder(Update statement) {
        return execute(statement, FOREIGN_KEY_VIOLATION, Folder::unknown);
    }

    @Override
    public void add(Folder folder) {
        database.write(handle -> {
            StorageUsage.lock(handle, folder.tenant());
            if (handle.select("select count(*) from dashboards.folder where tenant = ?", folder.tenant())
                            .mapTo(long.class)
                            .one()
                    >= Folder.MAX_COUNT) {
                throw Folder.tooMany();
            }
            return write(
                    handle.createUpdate("""
                    insert into dashboards.folder (
                      tenant, uid, number, title, folded_title, version, created_by, created_at, updated_by, updated_at)
                    values (:tenant, :uid, :number, :title, :folded, :version, :createdBy, :createdAt, :by, :at)
                    """)
                            .bind("number", folder.number())
                            .bind("createdBy", folder.created().by())
                            .bind(
                                    "createdAt",
                                    Columns.timestamp(folder.created().at())),
                    folder);
        });
    }

    @Override
    public List<Folder> list(Audience audience) {
        return database.read(handle -> new SummaryRows(handle)
                .visibleTo(audience, """
                        select * from dashboards.folder where tenant = :tenant
                        and (:seesAll or uid in (select folder_uid from dashboards.dashboard d where
                        """ + SummaryRows.VISIBLE + ")) order by folded_title")
                .map(StoredFolders::folderOf)
                .list());
    }

    @Override
    public List<Folder> find(String tenant, Set<String> uids) {
        return database.read(handle -> handle.createQuery(
                        "select * from dashboards.folder where tenant = :tenant and uid = any(:uids)")
                .bind("tenant", tenant)
                .bindArray("uids", String.class, uids)
                .map(StoredFolders::folderOf)
                .list());
    }

    @Override
    public Optional<Folder> update(String tenant, String uid, UnaryOperator<Folder> change) {
        return database.write(handle -> handle.select(
                        "select * from dashboards.folder where tenant = ? and uid = ? for no key update", tenant, uid)
                .map(StoredFolders::folderOf)
                .findOne()
                .map(before -> write(handle.createUpdate("""
                        update dashboards.folder
                        set title = :title, folded_title = :folded, version = :version, updated_by = :by, updated_at = :at
                        where tenant = :tenant and uid = :uid
                        """), change.apply(before))));
    }

    @Override
    public boolean delete(String tenant, String uid) {
        return database.write(handle -> execute(
                        handle.createUpdate("delete from dashboards.folder where tenant = :tenant and uid = :uid")
                                .bind("tenant", tenant)
                                .bind("uid", uid),
                        FOREIGN_KEY_VIOLATION,
                        Folder::notEmpty)
                > 0);
    }

    private static Folder write(Update statement, Folder folder) {
        execute(
                statement
                        .bind("tenant", folder.tenant())
                        .bind("uid", folder.uid())
                        .bind("title", folder.title())
                        .bind("folded", Columns.folded(folder.title()))
                        .bind("version", folder.version())
                        .bind("by", folder.updated().by())
                        .bind("at", Columns.timestamp(folder.updated().at())),
                UNIQUE_VIOLATION,
                Folder::taken);
        return folder;
    }

    private static int execute(Update statement, String sqlState, Supplier<DashboardsException> refusal) {
        try {
            return statement.execute();
        } catch (JdbiException e) {
            throw e.getCause() instanceof SQLException cause && sqlState.equals(cause.getSQLState())
                    ? refusal.get()
                    : e;
        }
    }

    private static Folder folderOf(ResultSet row, StatementContext context) throws SQLException {
        return new Folder(
                row.getString("tenant"),
                row.getLong("number"),
                row.getString("uid"),
                row.getString("title"),
                row.getInt("version"),
                Columns.stamp(row, "created"),
                Columns.stamp(row, "updated"));
    }
}
