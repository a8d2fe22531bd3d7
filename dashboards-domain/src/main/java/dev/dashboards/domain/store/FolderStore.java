package dev.dashboards.domain.store;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Keeps folders, under the rules of {@link Store}. */
@Beta
public interface FolderStore {
    /**
     * Stores a new folder.
     *
     * @throws DashboardsException {@link Folder#taken} or {@link Folder#tooMany}
     */
    void add(Folder folder);

    /**
     * Returns folders in the order of {@link DashboardStore#search}. An audience that is limited to some dashboards gets
     * only the folders that hold one of those.
     */
    List<Folder> list(Audience audience);

    /** Returns those of the tenant's folders that have one of the uids, in any order. */
    List<Folder> find(String tenant, Set<String> uids);

    /**
     * Applies a change to the newest state of a folder, while other writers of it wait.
     *
     * @param change returns the folder {@linkplain Folder#renamed renamed}
     * @return what the change returned, or empty if there is no such folder
     * @throws DashboardsException {@link Folder#taken}
     */
    Optional<Folder> update(String tenant, String uid, UnaryOperator<Folder> change);

    /**
     * Deletes a folder, and returns whether there was one.
     *
     * @throws DashboardsException {@link Folder#notEmpty}, also if a dashboard is being put into it at that moment
     */
    boolean delete(String tenant, String uid);
}
