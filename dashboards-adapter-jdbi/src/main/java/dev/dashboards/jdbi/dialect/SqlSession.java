package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;

/**
 * The connection that one call of a source has borrowed. Its statements are timed, and stop when the call is cancelled.
 */
@Beta
public interface SqlSession {
    /**
     * Runs a statement.
     *
     * @param fetchSize how many rows the driver should fetch at once; 0 leaves that to it
     */
    void query(Sql sql, int fetchSize, RowAction action) throws SQLException;

    /** Runs a statement that returns no rows, for the description of its columns. */
    ResultSetMetaData columnsOf(Sql sql) throws SQLException;

    /** The first column of a small result, such as one from the catalog. Asking again in one session runs nothing. */
    List<String> lookUp(Sql sql);

    /** Starts a new transaction after a failure has ended the first. */
    void restart() throws SQLException;
}
