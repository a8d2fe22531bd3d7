package dev.dashboards.app.init;

import dev.dashboards.domain.query.ColumnType;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table or view as the database describes it.
 *
 * @param sql its name as a statement must spell it
 * @param uniqueKeys the columns of each, with the primary key first
 * @param rows how many it has, up to {@link TableReader#COUNTED_ROWS}
 */
record Table(String schema, String name, String sql, List<Column> columns, List<List<Column>> uniqueKeys, long rows) {
    /**
     * One of its columns.
     *
     * @param words its name's words in lower case
     * @param type null if none of ours suits it
     */
    record Column(
            String name,
            String words,
            String sql,
            String databaseType,
            @Nullable ColumnType type,
            boolean isNotNull,
            Sample sample) {
        boolean is(Pattern pattern) {
            return pattern.matcher(words).matches();
        }

        boolean canBeKey() {
            return type == ColumnType.TEXT || type == ColumnType.NUMBER || type == ColumnType.UUID;
        }
    }

    /** What one of its rows is called: "order line" for {@code tbl_order_lines}. */
    String noun() {
        return Names.singular(Names.lowerWords(name).replaceFirst("^(tbl|dim|fact|fct) | (dim|fact|tbl)$", ""));
    }

    /** What its rows are called. "Revenues" would read as an amount, and "datas" is no word. */
    String pluralNoun() {
        return noun().matches("(.* )?(revenue|cost|spend|usage|data|history|feedback|log)|")
                ? (noun() + " entries").strip()
                : Names.plural(noun());
    }

    Optional<Column> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }

    Optional<Column> first(Pattern words) {
        return columns.stream().filter(column -> column.is(words)).findFirst();
    }

    /** The column that is its whole primary key. */
    Optional<Column> id() {
        return uniqueKeys.stream()
                .limit(1)
                .filter(key -> key.size() == 1)
                .map(key -> key.get(0))
                .findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table && table.sql.equals(sql);
    }

    @Override
    public int hashCode() {
        return sql.hashCode();
    }
}
