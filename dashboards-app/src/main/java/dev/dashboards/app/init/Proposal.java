package dev.dashboards.app.init;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.startup.StartupException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A configuration for a database.
 *
 * @param notes for whoever asked: what was decided for each table
 * @param variables those that must hold the secrets that were left out
 * @param tenant one that has rows, if any table has a tenant column
 */
public record Proposal(String yaml, List<String> notes, List<String> variables, Optional<String> tenant) {
    public static final String PASSWORD_VARIABLE = "DASHBOARDS_SOURCE_PASSWORD";

    private static final String SOURCE = "main";
    private static final Pattern SECRET_PARAMETER =
            Pattern.compile("(?i)[^=]*(password|secret|token|credential|headers)[^=]*=.*");

    /** Reads the tables that are named, or all if none is. */
    public static Proposal of(DatabaseAddress address, List<String> tableNames) {
        address.whyUnreachable().ifPresent(why -> {
            throw new StartupException(why);
        });
        List<String> notes = new ArrayList<>();
        List<TableProposal> tables;
        try (Connection connection = address.connect()) {
            tables = read(new Tables(connection, address.dialect()), tableNames, notes);
        } catch (SQLException e) {
            throw new StartupException("Cannot read the tables of " + address, e);
        }
        if (tables.isEmpty()) {
            throw new StartupException(String.join(
                    System.lineSeparator(),
                    Stream.concat(notes.stream(), Stream.of(address + " has no table to show."))
                            .toList()));
        }
        var yaml = new Yaml()
                .comment(
                        "",
                        "Proposed by 'dashboards init'. After an edit, 'dashboards check' tries it on the database.")
                .line("");
        List<String> variables = writeSource(yaml, address);
        yaml.line("")
                .comment(
                        "",
                        "What widgets may read. Whoever may see a query can filter and sort by each of its columns.")
                .line("queries:");
        tables.forEach(table -> table.writeQuery(yaml, SOURCE));
        yaml.line("")
                .comment("", "Figures for KPIs. One may have filters, such as filters: { Status: Open }.")
                .line("metrics:");
        tables.forEach(table -> table.writeMetrics(yaml));
        yaml.line("")
                .comment("", "The catalogue. Each tenant imports its own copy, and edits that in the browser.")
                .line("dashboards:");
        tables.forEach(table -> table.writeDashboard(yaml));
        return new Proposal(
                yaml.toString(),
                notes,
                variables,
                tables.stream()
                        .flatMap(table -> table
                                .roles()
                                .tenant
                                .map(column -> column.sample().first())
                                .stream())
                        .findFirst());
    }

    private static List<TableProposal> read(Tables database, List<String> tableNames, List<String> notes)
            throws SQLException {
        var names = new Names();
        List<TableProposal> tables = new ArrayList<>();
        for (Tables.Listed listed : database.choose(tableNames)) {
            try {
                Table table = database.read(listed);
                var roles = new Roles(table);
                if (roles.declared.isEmpty()) {
                    notes.add(listed.sql() + ": left out, because it has no column that a widget can use");
                } else {
                    tables.add(new TableProposal(names.claim(table.name()), table, roles));
                    notes.add(listed.sql() + ": "
                            + roles.tenant
                                    .map(column -> "each tenant sees its own rows, by " + column.sql())
                                    .orElse("shared across tenants: every tenant sees every row"));
                }
            } catch (SQLException e) {
                notes.add(new StartupException(listed.sql() + ": left out, because it cannot be read", e).getMessage());
            }
        }
        return tables;
    }

    /** Returns the variables that stand for secrets. */
    private static List<String> writeSource(Yaml yaml, DatabaseAddress address) {
        String[] parts = address.url().split("\\?", 2);
        boolean hasPassword = address.password() != null;
        List<String> variables = new ArrayList<>();
        var parameters = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String parameter : parts.length > 1 ? parts[1].split("&", -1) : new String[0]) {
            String name = parameter.replaceFirst("=.*", "");
            if (name.equals("password")) {
                hasPassword = true;
            } else if (SECRET_PARAMETER.matcher(parameter).matches()) {
                variables.add("DASHBOARDS_SOURCE_" + name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT));
                parameters.add(name + "=${" + variables.get(variables.size() - 1) + "}");
            } else {
                parameters.add(Configuration.literal(parameter));
            }
        }
        yaml.line("sources:").line("  %s:", SOURCE).line("    url: %s", new Yaml.Variables(parts[0] + parameters));
        if (hasPassword) {
            variables.add(0, PASSWORD_VARIABLE);
            yaml.comment("    ", "The password is not written here. The server reads it from this variable.")
                    .line("    password: ${" + PASSWORD_VARIABLE + "}");
        }
        return variables;
    }
}
