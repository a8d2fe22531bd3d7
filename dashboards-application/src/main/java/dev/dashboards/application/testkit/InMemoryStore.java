package dev.dashboards.application.testkit;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.store.AnnotationStore;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.FolderStore;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.domain.store.RegistrationStore;
import dev.dashboards.domain.store.ShareStore;
import dev.dashboards.domain.store.StarStore;
import dev.dashboards.domain.store.Store;

/**
 * A store on the heap, for testing a host without PostgreSQL.
 *
 * <pre>{@code
 * Dashboards dashboards = Dashboards.builder().store(new InMemoryStore()).executor(Runnable::run).build();
 * }</pre>
 *
 * <p>It passes the same contract test as the PostgreSQL store. Several instances of the library that are given the same
 * one behave like servers that share a database. It is not meant for production: it keeps nothing across a restart, has
 * no storage quota, and runs one operation at a time.
 */
@Beta
public final class InMemoryStore implements Store {

    private final InMemoryState state = new InMemoryState();
    private final DashboardStore dashboards = new InMemoryDashboards(state);
    private final ShareStore shares = new InMemoryShares(state);
    private final AnnotationStore annotations = new InMemoryAnnotations(state);
    private final RegistrationStore registrations = new InMemoryRegistrations();
    private final InvalidationStore invalidations = new InMemoryInvalidations(state.feeds);

    /** Creates an empty store. */
    public InMemoryStore() {}

    @Override
    public DashboardStore dashboards() {
        return dashboards;
    }

    @Override
    public FolderStore folders() {
        return new InMemoryFolders(state);
    }

    @Override
    public StarStore stars() {
        return new InMemoryStars(state);
    }

    @Override
    public ShareStore shares() {
        return shares;
    }

    @Override
    public AnnotationStore annotations() {
        return annotations;
    }

    @Override
    public RegistrationStore registrations() {
        return registrations;
    }

    @Override
    public InvalidationStore invalidations() {
        return invalidations;
    }

    @Override
    public ChangeFeed listen() {
        return state.feeds.open();
    }

    @Override
    public boolean isReachable() {
        return true;
    }
}
