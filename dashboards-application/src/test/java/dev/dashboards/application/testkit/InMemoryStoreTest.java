package dev.dashboards.application.testkit;

import dev.dashboards.domain.store.Store;
import dev.dashboards.domain.testkit.BaseStoreTest;

class InMemoryStoreTest extends BaseStoreTest {

    @Override
    protected Store createStore() {
        return new InMemoryStore();
    }
}
