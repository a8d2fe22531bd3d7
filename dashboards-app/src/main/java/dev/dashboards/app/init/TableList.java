package dev.dashboards.app.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.app.startup.StartupException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables and views that the database's user may read. */
record TableList(List<Listed> all) {
    private static final Pattern OF_A_FRAMEWORK = Pattern.compile(
            "(.* )?migrations?( (lock|history|version))?|ar internal metadata|ef ?migrations history|sequelize ?meta|(alembic|goose db|schema) version"
                    + "|(django|qrtz|active storage|solid queue|solid cache|good job|oban|celery|hangfire) .*|(delayed|failed|good) jobs|shedlock");

    /** It is wanted by default unless it is a partition, or belongs to an extension, a framework or us. */
    record Listed(String schema, String name, String sql, boolean isWantedByDefault) {}

    static TableList of(Database database) throws SQLException {
        return database.query(database.tableListing(), List.of(), rows -> {
            List<Listed> all = new ArrayList<>();
            while (rows.next()) {
                String name = rows.getString(2);
                all.add(new Listed(
                        rows.getString(1),
                        name,
                        rows.getString(3),
                        rows.getBoolean(4)
                                && !OF_A_FRAMEWORK
                                        .matcher(Names.lowerWords(name))
                                        .matches()));
            }
            return new TableList(all);
        });
    }

    /** By its exact name if there is one, with or without schema and quotes, and else whatever the case. */
    Listed find(String wanted) {
        // Under the C locale, Java has replaced each byte of an argument that is not ASCII.
        List<BiPredicate<String, String>> likenesses = List.of(
                String::equals,
                (name, given) -> name.equals(given.replace("\"", "")),
                (name, given) ->
                        new String(name.getBytes(UTF_8), StandardCharsets.US_ASCII).equals(given.replace("\"", "")),
                String::equalsIgnoreCase);
        return likenesses.stream()
                .flatMap(alike -> all.stream()
                        .filter(table -> Stream.of(table.name(), table.schema() + "." + table.name(), table.sql())
                                .anyMatch(name -> alike.test(name, wanted))))
                .findFirst()
                .orElseThrow(() ->
                        new StartupException("The database has no table '" + wanted + "' that this user may read."));
    }
}
