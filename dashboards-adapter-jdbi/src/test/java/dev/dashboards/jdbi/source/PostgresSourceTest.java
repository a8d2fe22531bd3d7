package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.jdbi.support.TestPostgres;

class PostgresSourceTest extends BaseQuerySourceTest {
    @Override
    protected QuerySource createSource() {
        TestPostgres database = TestPostgres.create();
        SampleTable.statements(TABLE).forEach(database::execute);
        return PostgresSource.of(database.reusedConnections());
    }
}
