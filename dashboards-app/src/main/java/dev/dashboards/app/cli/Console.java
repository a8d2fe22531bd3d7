package dev.dashboards.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps text from a database or a token from acting in a terminal or a shell. */
final class Console {
    private Console() {}

    static String line(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> line(row.get(column))
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(joining("  "))
                        .stripTrailing())
                .collect(joining(System.lineSeparator()));
    }

    static String argument(String text) {
        return text.matches("[\\w./][\\w./-]*") ? text : "'" + line(text).replace("'", "'\\''") + "'";
    }
}
