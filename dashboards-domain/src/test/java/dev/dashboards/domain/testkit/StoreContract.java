package dev.dashboards.domain.testkit;

import dev.dashboards.domain.store.Store;

/** What each part of {@link BaseStoreTest} is given. */
interface StoreContract {

    /** The store under test. */
    Store store();

    /** A second server's view of the same data. */
    Store anotherServer();
}
