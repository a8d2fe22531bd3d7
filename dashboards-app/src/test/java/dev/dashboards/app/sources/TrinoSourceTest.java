package dev.dashboards.app.sources;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.domain.testkit.SampleTable;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** PostgreSQL's twin is in the JDBI adapter. */
@EnabledIfSystemProperty(named = "trino.home", matches = ".+")
class TrinoSourceTest extends BaseQuerySourceTest {
    @Override
    protected QuerySource createSource() {
        Engine.CURRENT.create(TABLE, SampleTable.statements(TABLE));
        return Engine.CURRENT.source();
    }

    @Override
    protected int tries() {
        return 60;
    }
}
