package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Where dashboards and everything that belongs to them are kept. Most hosts take one from an adapter and hand it to the
 * builder. To write your own, implement this interface and extend {@code BaseStoreTest} from the domain's test jar.
 *
 * <p>A store checks no permission, so never call one on behalf of a user. Every implementation must keep these rules:
 *
 * <ul>
 *   <li>It is safe to use from many threads.
 *   <li>A method that takes a tenant, or an {@link Audience}, neither finds nor changes anything of another tenant.
 *   <li>Each write is atomic, and is visible to every server that shares the store once it returns.
 *   <li>A function that is passed to a write is called at most once, on the calling thread, and does not call the
 *       store. If it throws, nothing is stored and the same exception reaches the caller.
 *   <li>What is read equals what was written. Instants need to be kept only to the microsecond.
 *   <li>An outage is a {@link DashboardsException} with the reason {@code STORE_UNAVAILABLE}. A store with a quota
 *       refuses a write past it with the reason {@code RULE_VIOLATED}.
 * </ul>
 *
 * <p>The type itself is stable. Its methods are beta, because they grow whenever something new is stored. Those that
 * return a part of the store are called often, and must not do any I/O.
 */
public interface Store {

    /** Returns the dashboards and their versions. */
    @Beta
    DashboardStore dashboards();

    /** Returns the folders. */
    @Beta
    FolderStore folders();

    /** Returns the stars. */
    @Beta
    StarStore stars();

    /** Returns the public links. */
    @Beta
    ShareStore shares();

    /** Returns the notes on dashboards. */
    @Beta
    AnnotationStore annotations();

    /** Returns the widget kinds that apps have registered. */
    @Beta
    RegistrationStore registrations();

    /** Returns the log of cache invalidations. */
    @Beta
    InvalidationStore invalidations();

    /**
     * Opens a feed of the changes that any server commits from now on. The library keeps one open while a dashboard is
     * being watched. It may hold a connection until it is closed.
     */
    @Beta
    ChangeFeed listen();

    /**
     * Like {@link #listen()}, which it calls by default, but the feed need report only the dashboards whose ids {@code watched} gives
     * at the time. That pays for a store that must compare rows to find changes.
     */
    @Beta
    default ChangeFeed listen(Supplier<Set<UUID>> watched) {
        return listen();
    }

    /** Returns whether the store can be read right now. It reports an outage by returning false, not by throwing. */
    boolean isReachable();
}
