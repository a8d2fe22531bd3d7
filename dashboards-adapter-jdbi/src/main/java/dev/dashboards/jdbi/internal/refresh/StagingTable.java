package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.jdbi.internal.copyfile.CopyConnection;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.StoredType;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.source.BulkReader;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duckdb.DuckDBAppender;
import org.jspecify.annotations.Nullable;

/** A temporary table that takes rows from the source. It widens its columns of numbers as values come that need it. */
final class StagingTable implements AutoCloseable {
    static final String NAME = "staged";

    private static final int BYTES_PER_VALUE = 16;

    /** Far enough from the limits of a long for any offset to be added. */
    private static final long MAX_DAYS = 100_000_000;

    private final CopyConnection connection;
    private final CopyLayout layout;
    private final StoredType[] types;
    private final Instant readAt;
    private @Nullable DuckDBAppender appender;
    private @Nullable Instant latestUpdate;
    private long rows;
    private long bytes;

    /** Updates that are dated after the time of reading are not taken for the latest, or one outlier would hide all others. */
    StagingTable(CopyConnection connection, CopyLayout layout, List<StoredType> types, Instant readAt)
            throws SQLException {
        this.connection = connection;
        this.layout = layout;
        this.types = types.toArray(StoredType[]::new);
        this.readAt = readAt;
        create();
    }

    /** Takes a row of a {@link BulkReader}. A failure of DuckDB's comes as an {@link IllegalStateException}. */
    void add(@Nullable Object[] row) {
        try {
            for (int i = 0; i < types.length; i++) {
                if (row[i] instanceof BigDecimal number && !types[i].holds(number)) {
                    row[i] = fit(i, Decimals.plain(number));
                }
            }
            if (appender == null) {
                appender = connection.appendTo(NAME);
            }
            appender.beginRow();
            for (int i = 0; i < types.length; i++) {
                append(appender, i, row[i]);
            }
            appender.endRow();
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
        rows++;
        bytes += (long) BYTES_PER_VALUE * types.length;
        if (row.length > types.length
                && row[types.length] instanceof Instant updated
                && !updated.isAfter(readAt)
                && (latestUpdate == null || updated.isAfter(latestUpdate))) {
            latestUpdate = updated;
        }
    }

    /** Makes the rows so far readable. */
    void flush() throws SQLException {
        DuckDBAppender open = appender;
        appender = null;
        if (open != null) {
            try (open) {
                open.flush();
            }
        }
    }

    void clear() throws SQLException {
        create();
        rows = 0;
        bytes = 0;
    }

    long rows() {
        return rows;
    }

    long bytes() {
        return bytes;
    }

    List<StoredType> types() {
        return List.of(types);
    }

    @Nullable
    Long latestUpdate() {
        return latestUpdate == null ? null : Micros.of(latestUpdate);
    }

    /** Those of all its dates and timestamps. */
    List<Integer> years() throws SQLException {
        List<Integer> years = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            if (types[i].type().isTemporal()) {
                String column = layout.columns().get(i);
                connection.query(
                        "select distinct year(" + column + ") from " + NAME + " where " + column + " is not null",
                        row -> years.add(row.getInt(1)));
            }
        }
        return years;
    }

    @Override
    public void close() throws SQLException {
        if (appender != null) {
            appender.close();
        }
    }

    private void create() throws SQLException {
        connection.execute(IntStream.range(0, types.length)
                .mapToObj(i -> layout.columns().get(i) + " " + types[i].sql())
                .collect(Collectors.joining(", ", "create or replace temporary table " + NAME + " (", ")")));
    }

    private BigDecimal fit(int index, BigDecimal number) throws SQLException {
        StoredType before = types[index];
        if (!before.holds(number)) {
            types[index] = before.widenedFor(number)
                    .orElseThrow(() -> unfit(index, "numbers that together need more than 38 digits"));
            if (!types[index].sql().equals(before.sql())) {
                flush();
                connection.execute("alter table " + NAME + " alter "
                        + layout.columns().get(index) + " type " + types[index].sql());
            }
        }
        return number;
    }

    private void append(DuckDBAppender to, int index, @Nullable Object value) throws SQLException {
        if (value == null) {
            to.appendNull();
            return;
        }
        StoredType type = types[index];
        switch (type.type()) {
            case TEXT -> {
                bytes += ((String) value).length();
                to.append((String) value);
            }
            case NUMBER -> {
                if (type.digits() <= StoredType.NARROW_DIGITS) {
                    to.appendDecimal(
                            ((BigDecimal) value).scaleByPowerOfTen(type.scale()).longValueExact());
                } else {
                    to.append(((BigDecimal) value).setScale(type.scale()));
                }
            }
            case BOOLEAN -> to.append((Boolean) value);
            case UUID -> to.append((UUID) value);
            case DATE -> to.appendEpochDays((int) checked(index, ((LocalDate) value).toEpochDay()));
            case TIMESTAMP -> {
                var time = (Instant) value;
                checked(index, time.getEpochSecond() / 86_400);
                if (time.getNano() % 1_000 != 0) {
                    throw unfit(index, "a time that is finer than a microsecond");
                }
                to.appendEpochMicros(Micros.of(time));
            }
            case GEOGRAPHY ->
                to.append(new double[] {
                    ((GeoPoint) value).latitude().doubleValue(),
                    ((GeoPoint) value).longitude().doubleValue()
                });
        }
    }

    private long checked(int index, long epochDay) {
        if (Math.abs(epochDay) > MAX_DAYS) {
            throw unfit(index, "a time that is more than 270,000 years away");
        }
        return epochDay;
    }

    private UnfitCopyException unfit(int index, String why) {
        return UnfitCopyException.ofValue(layout.nameAt(index), why);
    }
}
