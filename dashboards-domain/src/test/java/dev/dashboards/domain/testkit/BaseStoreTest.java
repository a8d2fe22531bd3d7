package dev.dashboards.domain.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.store.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The contract of {@link Store} as tests. Extend it to check an implementation:
 *
 * <pre>{@code
 * class MyStoreTest extends BaseStoreTest {
 *     protected Store createStore() {
 *         return new MyStore(database);
 *     }
 * }
 * }</pre>
 */
public abstract class BaseStoreTest
        implements DashboardContract,
                VersionContract,
                ListingContract,
                FindingContract,
                ShareContract,
                AnnotationContract,
                RegistrationContract,
                ChangeFeedContract {

    private Store store;

    /**
     * Returns the store for one test. It need not be empty, since each test uses tenants of its own, but nothing else may
     * write to it while the test runs.
     */
    protected abstract Store createStore();

    /** Returns the same data as a second server would open it. Override this if the store caches anything. */
    protected Store openAsAnotherServer(Store first) {
        return first;
    }

    @BeforeEach
    final void openStore() {
        store = createStore();
    }

    @Override
    public final Store store() {
        return store;
    }

    @Override
    public final Store anotherServer() {
        return openAsAnotherServer(store);
    }

    @Test
    public void aWorkingStoreIsReachable() {
        assertThat(store.isReachable()).isTrue();
    }
}
