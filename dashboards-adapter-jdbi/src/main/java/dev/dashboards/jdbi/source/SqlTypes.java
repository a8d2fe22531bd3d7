package dev.dashboards.jdbi.source;

import dev.dashboards.domain.query.ColumnType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of a database's types a column can be declared as, without a cast of the host's own. */
public final class SqlTypes {
    private static final int UUID_BYTES = 16;

    private SqlTypes() {}

    /** The type that suits a result's column. Empty if none does, as for an array or JSON. */
    public static Optional<ColumnType> of(ResultSetMetaData columns, int index) throws SQLException {
        if (columns.getColumnType(index) == Types.ARRAY) {
            return Optional.empty();
        }
        // A type from a schema that is not on the search path comes with that, and in quotes.
        String name = columns.getColumnTypeName(index)
                .replaceFirst("\\(.*", "")
                .replaceFirst(".*\\.", "")
                .replace("\"", "")
                .toLowerCase(Locale.ROOT);
        ColumnType type = switch (name) {
            case "bool", "boolean" -> ColumnType.BOOLEAN;
            case "uuid" -> ColumnType.UUID;
            case "citext", "enum" -> ColumnType.TEXT;
            case "geography", "geometry" -> columns.getColumnType(index) == Types.OTHER ? ColumnType.GEOGRAPHY : null;
            case "binary" -> columns.getPrecision(index) == UUID_BYTES ? ColumnType.UUID : null;

            case "tinytext", "mediumtext", "longtext" -> ColumnType.TEXT;
            case "ubigint", "hugeint", "uhugeint", "float" -> ColumnType.NUMBER;
            case "oid" -> null;
            default -> byJdbcType(columns.getColumnType(index));
        };
        // MariaDB's driver takes a year for a date.
        return Optional.ofNullable(type == ColumnType.DATE && name.equals("year") ? ColumnType.NUMBER : type);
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
            case Types.BOOLEAN -> ColumnType.BOOLEAN;
            case Types.DATE -> ColumnType.DATE;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> ColumnType.TIMESTAMP;
            default -> null;
        };
    }
}
