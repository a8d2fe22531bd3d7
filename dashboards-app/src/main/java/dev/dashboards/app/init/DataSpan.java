package dev.dashboards.app.init;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first and last day on which a table has rows. */
record DataSpan(LocalDate first, LocalDate last) {
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final int SHORT_DAYS = 62;
    private static final int RECENT_DAYS = 14;

    /** Only DuckDB scans a large table. PostgreSQL has statistics, and MySQL reads the rows with the lowest and highest ids. Empty if that cannot be told. */
    static Optional<DataSpan> of(Table table, Table.Column time, Database database) {
        List<@Nullable String> row = List.of();
        if (table.rows() < TableReader.COUNTED_ROWS || database.vendor() == Vendor.DUCKDB) {
            row = extremes(time, table.sql(), database);
        } else if (database.vendor() == Vendor.POSTGRES) {
            row = database.tryRow(
                    "select histogram_bounds::text, most_common_vals::text from pg_stats where schemaname = ? and tablename = ? and attname = ?",
                    List.of(table.schema(), table.name(), time.name()));
        } else if (database.vendor() == Vendor.MYSQL && table.id().isPresent()) {
            String byId = "select " + time.sql() + " from " + table.sql() + " order by "
                    + table.id().get().sql();
            row = extremes(
                    time,
                    "((" + database.firstRows(byId, TableReader.SAMPLED_ROWS) + ") union all ("
                            + database.firstRows(byId + " desc", TableReader.SAMPLED_ROWS) + ")) as ends",
                    database);
        }
        List<LocalDate> days = DAY.matcher(row.toString())
                .results()
                .map(day -> LocalDate.parse(day.group()))
                .sorted()
                .toList();
        return days.isEmpty() ? Optional.empty() : Optional.of(new DataSpan(days.get(0), days.get(days.size() - 1)));
    }

    /** A period that moves with the clock while rows still arrive, and otherwise the last one that has any. */
    String period(LocalDate today) {
        if (first.isAfter(today)) {
            return "all";
        }
        if (!last.isBefore(today.minusDays(RECENT_DAYS))) {
            return isShort() ? "last_30d" : "last_12m";
        }
        return isShort()
                ? first + ".." + last
                : last.withDayOfMonth(1).minusMonths(11) + ".." + last.withDayOfMonth(last.lengthOfMonth());
    }

    String bucket() {
        return isShort() ? "Day" : "Month";
    }

    DataSpan union(DataSpan other) {
        return new DataSpan(
                first.isBefore(other.first) ? first : other.first, last.isAfter(other.last) ? last : other.last);
    }

    private static List<@Nullable String> extremes(Table.Column time, String rows, Database database) {
        String value = database.valueOf(time);
        return database.tryRow(
                "select " + database.vendor().asText("min(" + value + ")") + ", "
                        + database.vendor().asText("max(" + value + ")") + " from " + rows,
                List.of());
    }

    private boolean isShort() {
        return ChronoUnit.DAYS.between(first, last) <= SHORT_DAYS;
    }
}
