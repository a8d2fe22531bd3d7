package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.jdbi.support.TestDuckDb;
import org.junit.jupiter.api.AutoClose;

class DuckDbSourceTest extends BaseQuerySourceTest {
    @AutoClose
    private static final TestDuckDb DATABASE = new TestDuckDb();

    @Override
    protected int tries() {
        return 60;
    }

    @Override
    protected QuerySource createSource() {
        SampleTable.statements(TABLE).forEach(sql -> DATABASE.execute(sql.replace("timestamp(6)", "timestamp")));
        return DuckDbSource.of(DATABASE.dataSource());
    }
}
