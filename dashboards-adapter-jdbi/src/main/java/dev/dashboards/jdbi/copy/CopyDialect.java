package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.jdbi.dialect.DuckDbDialect;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlColumn;
import dev.dashboards.jdbi.dialect.SqlSession;
import dev.dashboards.jdbi.internal.copyfile.StoredType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** DuckDB for a copy's tables, which hold only finite values, text without a collation, and times in known years. */
final class CopyDialect extends DuckDbDialect {
    /** As many as PostgreSQL gives a coordinate. */
    private static final MathContext DEGREES = new MathContext(15);

    private final NavigableSet<Integer> years;
    private final UnaryOperator<AggregateCall> storedAs;

    CopyDialect(NavigableSet<Integer> years, UnaryOperator<AggregateCall> storedAs) {
        this.years = years;
        this.storedAs = storedAs;
    }

    /** Nothing in its statements depends on the session's zone. */
    @Override
    public Cleanup begin(Connection connection, long timeoutMillis) throws SQLException {
        return beginReadOnly(connection);
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        if (type != ColumnType.GEOGRAPHY) {
            return super.read(row, column, type);
        }
        return row.getObject(column) instanceof java.sql.Array point && point.getArray() instanceof Object[] degrees
                ? new GeoPoint(decimalOf(degrees[0]), decimalOf(degrees[1]))
                : null;
    }

    /** A map may read a column of text as points, which only the source can do. */
    @Override
    public Sql comparable(SqlColumn column, ColumnType type, SqlSession session) {
        String stored = column.typeName().toLowerCase(Locale.ROOT);
        if (type == ColumnType.NUMBER
                ? !stored.startsWith("decimal") && !stored.equals("bigint")
                : !stored.equals(StoredType.of(type).sql())) {
            throw new IllegalStateException(
                    "A column is read as " + type.wireName() + ", which is not its declared type.");
        }
        return column.sql();
    }

    @Override
    public Sql exact(Sql text, SqlSession session) {
        return text;
    }

    @Override
    public Sql finite(Sql value, ColumnType type) {
        return value;
    }

    @Override
    public Optional<Sql> finiteBound(Sql comparable, boolean isOpenAbove) {
        return Optional.empty();
    }

    @Override
    public AggregateCall storedAs(AggregateCall call) {
        return storedAs.apply(call);
    }

    @Override
    protected Optional<NavigableSet<Integer>> years() {
        return Optional.of(years);
    }

    private static BigDecimal decimalOf(Object degrees) {
        return Decimals.plain(new BigDecimal((Double) degrees, DEGREES));
    }
}
