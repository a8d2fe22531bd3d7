package dev.dashboards.app.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.renderers.BuiltInRenderers;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

class HostTest {

    @Test
    void aPoolWithoutAutoCommitAndWithStrictIsolationWorksAndIsLeftAsItWas() throws SQLException {
        var database = TestDatabase.create().execute("create table events (tenant text, kind text)");
        try (var pool = new HikariDataSource()) {
            pool.setJdbcUrl(database.url());
            pool.setAutoCommit(false);
            pool.setTransactionIsolation("TRANSACTION_SERIALIZABLE");
            pool.setMaximumPoolSize(3);
            Dashboards dashboards = Dashboards.builder()
                    .store(PostgresStore.migrate(pool))
                    .source("main", PostgresSource.of(pool))
                    .query(LibraryFixture.query("Events", "select * from events"))
                    .renderers(BuiltInRenderers.all())
                    .executor(Runnable::run)
                    .build();
            Caller caller = Administrators.of("north");
            var ref = DashboardRef.id(dashboards
                    .create(caller)
                    .blank("Kept", Layout.DEFAULT)
                    .identity()
                    .id());
            Concurrency.atOnce(6, i -> dashboards.edit(caller, ref).addWidget(LibraryFixture.count("Events")));

            assertThat(LibraryFixture.render(dashboards.view(caller, ref)))
                    .hasSize(6)
                    .containsOnly("0");
            assertThat(database.select("select version from dashboards.dashboard"))
                    .containsExactly("7");
            assertThat(database.select("select tablename from pg_tables where schemaname = 'public'"))
                    .containsExactly("events");
            try (Connection connection = pool.getConnection();
                    Statement statement = connection.createStatement();
                    ResultSet settings = statement.executeQuery(
                            "select concat_ws(' ', current_setting('TimeZone'),"
                                    + " current_setting('statement_timeout'), current_setting('transaction_read_only'), current_setting('search_path'))")) {
                settings.next();
                assertThat(settings.getString(1))
                        .isEqualTo(TimeZone.getDefault().getID() + " 0 off \"$user\", public");
            }
        }
    }
}
