package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.support.Relay;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.source.SqlSource;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.postgresql.ds.PGSimpleDataSource;

/** A database that fails over without closing its connections, behind a host's pool that has no timeout of its own. */
class SilentSourceTest {
    private static final Query ONE = Query.builder("One")
            .source("any")
            .sql("select 1 as n")
            .sharedAcrossTenants()
            .column(Column.of("N", "n", ColumnType.NUMBER))
            .build();

    @Test
    void aStatementEndsAndItsConnectionIsReplaced() throws Exception {
        recovers(Engine.CURRENT.url());
    }

    @Test
    @EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
    void alsoOnMySql() throws Exception {
        recovers(MySqlServer.create().url());
    }

    private static void recovers(String url) throws IOException, SQLException {
        try (Relay relay = new Relay(new TestDatabase(url)).connect()) {
            var address = new DatabaseAddress(relay.url(), null, null);
            List<Connection> opened = new ArrayList<>();
            QuerySource source = SqlSource.of(unvalidatedPool(address, opened), address.dialect(), 1);

            assertThat(count(source, Duration.ofMinutes(1))).isEqualByComparingTo("1");
            try (Connection fresh = address.connect()) {
                assertThat(opened.get(0).getNetworkTimeout()).isEqualTo(fresh.getNetworkTimeout());
            }

            relay.failOverSilently();
            assertThatThrownBy(() -> count(source, Duration.ofMillis(200))).isInstanceOf(QueryTimeoutException.class);

            assertThat(count(source, Duration.ofMinutes(1))).isEqualByComparingTo("1");
        }
    }

    private static BigDecimal count(QuerySource source, Duration timeout) {
        var request = new GroupsRequest(Slice.of("One"), List.of(), Measure.COUNT, 0, 1);
        return source.groups(new Scope(ONE, null, List.of(), ZoneOffset.UTC), request, timeout)
                .all()
                .get(0)
                .value();
    }

    /** Lends one connection until its driver has closed it, and neither tests nor resets it. */
    private static DataSource unvalidatedPool(DatabaseAddress address, List<Connection> opened) {
        return new PGSimpleDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                if (opened.isEmpty() || opened.get(0).isClosed()) {
                    opened.add(0, address.connect());
                }
                Connection connection = opened.get(0);
                return (Connection) Proxy.newProxyInstance(
                        SilentSourceTest.class.getClassLoader(),
                        new Class<?>[] {Connection.class},
                        (proxy, method, arguments) -> {
                            try {
                                return method.getName().equals("close") ? null : method.invoke(connection, arguments);
                            } catch (InvocationTargetException e) {
                                throw e.getCause();
                            }
                        });
            }
        };
    }
}
