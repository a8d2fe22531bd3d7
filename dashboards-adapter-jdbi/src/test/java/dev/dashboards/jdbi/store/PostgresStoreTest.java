package dev.dashboards.jdbi.store;

import dev.dashboards.domain.store.Store;
import dev.dashboards.domain.testkit.BaseStoreTest;
import dev.dashboards.jdbi.support.TestPostgres;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;

class PostgresStoreTest extends BaseStoreTest {

    private static final DataSource DATABASE = TestPostgres.create().dataSource();

    @BeforeAll
    static void migrate() {
        PostgresStore.migrate(DATABASE);
    }

    @Override
    protected Store createStore() {
        return PostgresStore.open(DATABASE);
    }

    @Override
    protected Store openAsAnotherServer(Store first) {
        return PostgresStore.open(DATABASE);
    }
}
