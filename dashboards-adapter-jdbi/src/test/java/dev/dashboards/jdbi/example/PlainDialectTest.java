package dev.dashboards.jdbi.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.jdbi.dialect.PostgresDialect;
import dev.dashboards.jdbi.dialect.SqlDialects;
import dev.dashboards.jdbi.dialect.TrinoDialect;
import dev.dashboards.jdbi.source.SqlSource;
import dev.dashboards.jdbi.support.TestPostgres;
import org.junit.jupiter.api.Test;

class PlainDialectTest extends BaseQuerySourceTest {
    @Override
    protected QuerySource createSource() {
        TestPostgres database = TestPostgres.create();
        SampleTable.statements(TABLE).forEach(database::execute);
        return SqlSource.of(database.reusedConnections(), new PlainDialect(), 8);
    }

    @Test
    void theRegistryFindsADialectByItsUrl() {
        SqlDialects dialects = SqlDialects.builtIn().with(new PlainDialect());
        assertThat(dialects.forUrl("jdbc:plain:shop")).containsInstanceOf(PlainDialect.class);
        assertThat(dialects.forUrl("jdbc:postgresql://localhost/shop")).containsInstanceOf(PostgresDialect.class);
        assertThat(dialects.forUrl("jdbc:trino://localhost:8080/hive")).containsInstanceOf(TrinoDialect.class);
        assertThat(dialects.forUrl("jdbc:postgresql://user:secret@localhost/shop"))
                .isEmpty();
        assertThat(SqlDialects.builtIn().forUrl("jdbc:plain:shop")).isEmpty();
    }
}
