package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBColumnType;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBReadableVector;
import org.jspecify.annotations.Nullable;

/** Reads rows straight from DuckDB's vectors, which spares each value its way through JDBC. */
record DuckDbBulkReader(BulkSelect select, Connection connection) {
    void read(Consumer<@Nullable Object[]> action) throws SQLException {
        StatementContext context = StatementContext.current();
        List<BulkSelect.Value> values = select.values();
        @Nullable Object[] row = new Object[values.size()];
        try (DuckDBPreparedStatement statement = connection
                        .unwrap(DuckDBConnection.class)
                        .prepare(select.select(DuckDbBulkReader::simplified).text());
                DuckDBChunkedResult result = statement.query()) {
            while (result.nextChunk()) {
                context.throwIfCancelled();
                DuckDBDataChunkReader chunk = result.chunk();
                DuckDBReadableVector[] vectors =
                        IntStream.range(0, row.length).mapToObj(chunk::vector).toArray(DuckDBReadableVector[]::new);
                for (long index = 0, count = chunk.rowCount(); index < count; index++) {
                    for (int i = 0; i < row.length; i++) {
                        row[i] = vectors[i].isNull(index) ? null : decode(vectors[i], index, values.get(i));
                    }
                    action.accept(row);
                }
            }
        }
    }

    /** An infinite time has no epoch microseconds. */
    private static Sql simplified(BulkSelect.Value value) {
        return Sql.of(
                switch (value.type()) {
                    case DATE -> "case when isfinite({0}) then {0} - date '1970-01-01' end";
                    case TIMESTAMP -> "epoch_us({0})";
                    case UUID -> "cast({0} as varchar)";
                    case NUMBER -> value.isInteger() ? "{0} + cast(0 as bigint)" : "{0}";
                    case TEXT, BOOLEAN, GEOGRAPHY -> "{0}";
                },
                value.sql());
    }

    private static Object decode(DuckDBReadableVector vector, long index, BulkSelect.Value value) {
        return switch (value.type()) {
            case TEXT -> vector.getString(index);
            case NUMBER ->
                !value.isInteger()
                        ? vector.getBigDecimal(index)
                        : vector.getType() == DuckDBColumnType.BIGINT
                                ? BigDecimal.valueOf(vector.getLong(index))
                                : new BigDecimal(vector.getHugeInt(index));
            case BOOLEAN -> vector.getBoolean(index);
            case UUID -> UUID.fromString(vector.getString(index));
            case DATE -> LocalDate.ofEpochDay(vector.getLong(index));
            case TIMESTAMP -> Micros.toInstant(vector.getLong(index));
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }
}
