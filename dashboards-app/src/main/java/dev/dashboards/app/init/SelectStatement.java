package dev.dashboards.app.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A query's rows: its table alone, or a statement that adds joined values to the table's columns. */
final class SelectStatement {
    private final JoinTree joins;
    private final Set<String> sqlNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> selected = new ArrayList<>();

    SelectStatement(JoinTree joins) {
        this.joins = joins;
        joins.root.table().columns().forEach(column -> sqlNames.add(column.name()));
    }

    /** Adds an expression to the statement under a name that is free, and that is no keyword since it has two parts. */
    String select(String expression, String words) {
        String plain = words.replaceAll("[^a-z0-9]+", "_").replaceAll("^[_\\d]+|_$", "");
        String wanted = plain.contains("_")
                ? plain.substring(0, Math.min(50, plain.length()))
                : (plain.isEmpty() ? "joined" : plain) + "_key";
        String alias = wanted;
        for (int number = 2; !sqlNames.add(alias); number++) {
            alias = wanted + number;
        }
        selected.add(expression + " as " + alias);
        return alias;
    }

    void writeTo(Yaml yaml) {
        if (selected.isEmpty()) {
            yaml.line("    table: %s", joins.root.table().sql());
        } else {
            List<String> lines = new ArrayList<>(List.of("select " + joins.root.alias() + ".*,"));
            IntStream.range(0, selected.size())
                    .forEach(i -> lines.add("  " + selected.get(i) + (i < selected.size() - 1 ? "," : "")));
            lines.addAll(joins.lines());
            yaml.block("    ", "sql", lines);
        }
    }
}
