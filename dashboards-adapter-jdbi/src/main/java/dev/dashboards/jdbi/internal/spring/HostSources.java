package dev.dashboards.jdbi.internal.spring;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.wiring.NamedSources;
import dev.dashboards.jdbi.dialect.SqlDialect;
import dev.dashboards.jdbi.dialect.SqlDialects;
import dev.dashboards.jdbi.internal.spring.DatabaseProperties.SourceProperties;
import dev.dashboards.jdbi.source.SqlSource;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** The sources that the properties name, and the source {@code default} on the application's primary data source. */
final class HostSources implements NamedSources {

    private static final String DEFAULT = "default";

    private final Map<String, QuerySource> sources = new HashMap<>();
    private final Map<String, String> identities = new HashMap<>();

    /** It connects to each data source once, to find its dialect. */
    HostSources(Map<String, SourceProperties> declared, BeanFactory beans) {
        declared.forEach((name, properties) -> {
            if (!add(name, dataSource(beans, properties.dataSource()), properties)) {
                throw new InvalidInputException(
                        "dashboards.sources." + name,
                        "is a database without a built-in dialect; declare a QuerySource bean for it");
            }
        });
        if (!declared.containsKey(DEFAULT)) {
            beans.getBeanProvider(DataSource.class)
                    .ifUnique(primary -> add(DEFAULT, primary, SourceProperties.DEFAULTS));
        }
    }

    static DataSource dataSource(BeanFactory beans, @Nullable String name) {
        return name == null ? beans.getBean(DataSource.class) : beans.getBean(name, DataSource.class);
    }

    @Override
    public Map<String, QuerySource> byName() {
        return Map.copyOf(sources);
    }

    /** Which database each source is, so that a copy of another one is not taken for its own. */
    Map<String, String> identities() {
        return Map.copyOf(identities);
    }

    /** Returns whether the database has a dialect. */
    private boolean add(String name, DataSource dataSource, SourceProperties properties) {
        try (Connection connection = dataSource.getConnection()) {
            DatabaseMetaData database = connection.getMetaData();
            String url = String.valueOf(database.getURL());
            Optional<SqlDialect> dialect = SqlDialects.builtIn().forUrl(url);
            if (dialect.isPresent()) {
                var faults = new Faults();
                faults.attempt(
                        "dashboards.sources." + name + ".",
                        () -> sources.put(
                                name,
                                SqlSource.of(dataSource, dialect.get(), properties.maxConnections())
                                        .withSessionSettings(properties.sessionSettings())));
                faults.throwIfAny();
                // A new password is no reason to copy again.
                identities.put(name, url.replaceAll("(?i)password=[^&;]*", "") + " " + database.getUserName());
            }
            return dialect.isPresent();
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot reach the database of the source '" + name + "'.", e);
        }
    }
}
