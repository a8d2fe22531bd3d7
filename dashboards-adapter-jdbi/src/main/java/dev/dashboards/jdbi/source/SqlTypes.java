package dev.dashboards.jdbi.source;

import dev.dashboards.domain.query.ColumnType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of a database's types a column can be declared as, without a cast of the host's own. */
public final class SqlTypes {
    private SqlTypes() {}

    /** The type that suits a result's column, on PostgreSQL or Trino. Empty if none does, as for an array or JSON. */
    public static Optional<ColumnType> of(ResultSetMetaData columns, int index) throws SQLException {
        // A type from a schema that is not on the search path comes with that, and in quotes.
        String name = columns.getColumnTypeName(index)
                .replaceFirst("\\(.*", "")
                .replaceFirst(".*\\.", "")
                .replace("\"", "");
        ColumnType type = switch (name) {
            case "bool", "boolean" -> ColumnType.BOOLEAN;
            case "uuid" -> ColumnType.UUID;
            case "citext" -> ColumnType.TEXT;
            case "geography", "geometry" -> ColumnType.GEOGRAPHY;
            case "oid" -> null;
            default -> byJdbcType(columns.getColumnType(index));
        };
        return Optional.ofNullable(type);
    }

    private static @Nullable ColumnType byJdbcType(int type) {
        return switch (type) {
            case Types.CHAR, Types.VARCHAR -> ColumnType.TEXT;
            case Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.NUMERIC,
                    Types.DECIMAL,
                    Types.REAL,
                    Types.DOUBLE -> ColumnType.NUMBER;
            case Types.DATE -> ColumnType.DATE;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> ColumnType.TIMESTAMP;
            default -> null;
        };
    }
}
