package dev.dashboards.domain.dashboard;

import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where dashboards and their versions are kept. No method reaches beyond the tenant that it is given. */
public interface DashboardStore {

    /** A number that no dashboard has had. */
    long nextNumber();

    /** Stores a new dashboard and its first version, or neither. */
    void add(Dashboard dashboard);

    Optional<Dashboard> find(String tenant, DashboardRef ref);

    /**
     * Lists dashboards.
     *
     * @param uids the only ones to list, or null for all
     */
    Page<Summary> list(String tenant, @Nullable Set<String> uids, Listing listing);

    /**
     * Applies a change to the newest state while other writers of that dashboard wait. A new version is stored in the
     * same transaction. If the change throws, nothing is stored.
     *
     * @return the changed dashboard, or empty if there is none
     */
    Optional<Dashboard> update(String tenant, UUID id, UnaryOperator<Dashboard> change);

    /**
     * Deletes a dashboard with its versions, unless the guard throws on seeing its newest state.
     *
     * @return whether there was one
     */
    boolean delete(String tenant, UUID id, Consumer<Dashboard> guard);

    boolean isReachable();
}
