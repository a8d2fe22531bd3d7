package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneId;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What differs between databases. An instance belongs to one source, and may remember what it learns of it. */
interface Dialect {
    /** Puts back what {@link #begin} changed. */
    interface Undo extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }

    /** Makes a connection compute in UTC, and stop its statements after so long if it can. */
    Undo begin(Connection connection, long timeoutMillis) throws SQLException;

    /** Sets the timeout where a connection cannot hold one. */
    default void limit(Statement statement, long timeoutMillis) throws SQLException {}

    /** The columns that a statement would return now. It is not run. */
    default ResultSetMetaData describe(PreparedStatement statement) throws SQLException {
        return statement.getMetaData();
    }

    boolean isTimeout(SQLException failure);

    Expressions expressions(Query query, ZoneId zone, Session session);

    /** Binds a value of a Java type that {@link ColumnType} names, or a list of those. */
    void bind(PreparedStatement statement, int index, Object value) throws SQLException;

    /**
     * Reads a value as the Java type that the column type names. A number keeps its trailing zeros.
     *
     * @throws NotFiniteException for NaN or infinity
     */
    @Nullable
    Object read(ResultSet row, int column, ColumnType type) throws SQLException;

    /** Takes a way to ask the database, which it uses only if it does not know. */
    default boolean supportsGeography(Predicate<Function<Session, Boolean>> ask) {
        return false;
    }

    ScanCost costOf(Sql fromWhere, Session session);

    OptionalLong countValues(Sql expression, Sql from, Session session);
}
