package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Keeps dashboards and their versions, under the rules of {@link Store}.
 *
 * <p>Each version also has a <em>baseline</em>: the content of the dashboard's definition when it was last imported or
 * merged, which the next merge takes as the common ancestor. The first version gets it from {@link #add(Dashboard,
 * Content)}, and {@link #resync} gives a new one. Any other version inherits the baseline of the version that it
 * restores, or else of the one before it. A baseline has no {@link Content#document() document}.
 *
 * <p>A write that puts a dashboard into a folder that its tenant does not have throws {@link Folder#unknown}.
 */
@Beta
public interface DashboardStore {

    /** Returns a positive number that this store has never returned before, to any tenant. */
    long nextNumber();

    /** Stores a new dashboard whose baseline is its own content. See {@link #add(Dashboard, Content)}. */
    default boolean add(Dashboard dashboard) {
        return add(dashboard, dashboard.content().withDocument(null));
    }

    /**
     * Stores a new dashboard at version 1.
     *
     * @return false, with nothing stored, if the tenant already has a dashboard with that uid or that {@link
     *     PageBinding}
     */
    boolean add(Dashboard dashboard, Content baseline);

    /** Returns the dashboard at its newest version. */
    Optional<Dashboard> find(String tenant, DashboardRef ref);

    /**
     * Returns the dashboard with the content, revision and definition version that it had at one version, and with its
     * current status and folder. The result is empty if that version never existed or has been pruned.
     */
    Optional<Dashboard> findVersion(String tenant, UUID id, int version);

    /** Returns at most {@code limit} of the kept revisions, from the version {@code highest} down. */
    List<Revision> revisions(String tenant, UUID id, int highest, int limit);

    /** Returns a page of the matching dashboards, by name without regard to case or locale, and then by number. */
    Page<Summary> search(Audience audience, Search search);

    /** Returns the tags of the audience's dashboards, at most the {@link TagCount#MAX_LISTED} most frequent, in any order. */
    List<TagCount> tags(Audience audience);

    /** Returns, in any order, the pages that have a shared grid or a personal grid of the subject. */
    List<PageBinding> pagesOf(String tenant, String subject);

    /** Returns a page of all the audience's dashboards, on a page or not, in the given order and then by number. */
    Page<Dashboard> grids(Audience audience, List<GridOrder> order, long offset, int limit);

    /**
     * Applies a change to the newest state of a dashboard. Writes to one dashboard are serialized, so concurrent changes
     * are all kept.
     *
     * @param keptVersions when a version is added, how many of the newest to keep beside the first; 0 keeps all
     * @param change returns the dashboard as it is, with another status or folder, or at its next version
     * @return what the change returned, or empty if there is no such dashboard
     */
    Optional<Dashboard> update(String tenant, UUID id, int keptVersions, UnaryOperator<Dashboard> change);

    /** Like {@link #update}, but the change also receives the newest version's baseline, and returns the next one. */
    Optional<Dashboard> resync(
            String tenant, UUID id, int keptVersions, BiFunction<Dashboard, Content, Resynced> change);

    /**
     * Deletes a dashboard with its versions, share, stars and annotations.
     *
     * @param guard sees the newest state while other writers wait, and throws to prevent the deletion
     * @return false if there is no such dashboard
     */
    boolean delete(String tenant, UUID id, Consumer<Dashboard> guard);
}
