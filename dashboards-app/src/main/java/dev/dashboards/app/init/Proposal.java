package dev.dashboards.app.init;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.startup.StartupException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A configuration for a database.
 *
 * @param notes for whoever asked: what was decided for each table
 * @param secrets the variables that the configuration reads its secrets from, with their values
 * @param tenant one that has rows, if the database has tenants
 * @param dashboards from each definition's name to its title, with the one to open first
 */
public record Proposal(
        String yaml,
        List<String> notes,
        Map<String, String> secrets,
        Optional<String> tenant,
        Map<String, String> dashboards) {
    public static final String PASSWORD_VARIABLE = "DASHBOARDS_SOURCE_PASSWORD";

    /** Reads the tables that are named, or all if none is. */
    public static Proposal of(DatabaseAddress address, List<String> tableNames) {
        return of(address, InitOptions.of(tableNames), step -> {});
    }

    /** Inspects a database, and changes nothing in it. */
    public static Proposal of(DatabaseAddress address, InitOptions options, Consumer<String> progress) {
        address.whyUnreachable().ifPresent(why -> {
            throw new StartupException(why);
        });
        try (Connection connection = address.connect()) {
            Database database = Database.open(connection, address.dialect());
            return new Proposer(
                            database,
                            Inspection.of(database, options, progress),
                            !options.tables().isEmpty())
                    .propose(address);
        } catch (SQLException e) {
            throw new StartupException("Cannot read the tables of " + address, e);
        }
    }

    @Override
    public String toString() {
        return yaml;
    }
}
