package dev.dashboards.jdbi.source;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.jdbi.dialect.MySqlDialect;
import javax.sql.DataSource;

/**
 * Runs queries on MySQL or MariaDB. The host adds {@code org.mariadb.jdbc:mariadb-java-client}, which reaches both.
 * Text is compared exactly whatever its collation, and there is no geography. Creating a source does not connect.
 */
@Beta
public final class MySqlSource extends SqlSource {
    private MySqlSource(DataSource dataSource, int maxConnections) {
        super(dataSource, new MySqlDialect(), maxConnections);
    }

    /** A source that runs at most 8 statements at a time. */
    public static MySqlSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that runs at most so many statements at a time; further ones wait within their timeout. */
    public static MySqlSource of(DataSource dataSource, int maxConnections) {
        return new MySqlSource(dataSource, maxConnections);
    }
}
