package dev.dashboards.app.sources;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.jdbi.source.MySqlSource;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
class MySqlSourceTest extends BaseQuerySourceTest {
    @Override
    protected QuerySource createSource() {
        return MySqlSource.of(MySqlServer.create().createSamples(TABLE).pool(8));
    }
}
