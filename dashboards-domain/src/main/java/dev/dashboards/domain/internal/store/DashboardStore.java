package dev.dashboards.domain.internal.store;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Where dashboards and their versions are kept. No method reaches beyond the tenant that it is given. */
public interface DashboardStore {

    /** A number that no dashboard has had. */
    long nextNumber();

    /**
     * Stores a new dashboard and its first version, or neither.
     *
     * @return false if the tenant already has a dashboard with its uid, or its owner a grid for its page
     */
    boolean add(Dashboard dashboard);

    /** Like {@link #add(Dashboard)}, for one whose first version is not its definition as it was taken in. */
    boolean add(Dashboard dashboard, Content baseline);

    Optional<Dashboard> find(String tenant, DashboardRef ref);

    /** The dashboard with the content, revision and definition version of one version, and everything else as it is now. */
    Optional<Dashboard> findVersion(String tenant, UUID id, int version);

    /** At most {@code limit} revisions, from the version {@code highest} down. */
    List<Revision> revisions(String tenant, UUID id, int highest, int limit);

    Page<Summary> search(Audience audience, Search search);

    /** Where there is a shared grid, or a personal one of the subject's. */
    List<PageBinding> pagesOf(String tenant, String subject);

    /** Whole dashboards, in an order whose ties are broken by number. */
    Page<Dashboard> grids(Audience audience, List<GridOrder> order, long offset, int limit);

    /**
     * Applies a change to the newest state while other writers of that dashboard wait. A new version is stored in the
     * same transaction. If the change throws, nothing is stored.
     *
     * @param keptVersions how many of the newest versions to keep beside the first; 0 keeps all
     * @return the changed dashboard, or empty if there is none
     */
    Optional<Dashboard> update(String tenant, UUID id, int keptVersions, UnaryOperator<Dashboard> change);

    /** Like {@link #update}, but the change also gets the dashboard's baseline, and gives a new one. */
    Optional<Dashboard> resync(String tenant, UUID id, int keptVersions, BiFunction<Dashboard, Content, Synced> change);

    /**
     * Deletes a dashboard with all that belongs to it, unless the guard throws on seeing its newest state.
     *
     * @return whether there was one
     */
    boolean delete(String tenant, UUID id, Consumer<Dashboard> guard);
}
