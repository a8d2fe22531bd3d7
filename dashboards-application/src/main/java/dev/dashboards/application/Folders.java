package dev.dashboards.application;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.FolderStore;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folders of a caller's tenant. Reading needs {@link Permissions#READ}, and a caller who has it for some dashboards
 * only sees the folders of those. Writing needs {@link Permissions#MANAGE} throughout the tenant.
 */
@Beta
public final class Folders {
    private final FolderStore store;
    private final Access access;
    private final DashboardWriter writer;
    private final Caller caller;

    Folders(FolderStore store, Access access, DashboardWriter writer) {
        this.store = store;
        this.access = access;
        this.writer = writer;
        this.caller = access.caller();
    }

    /** Whether the caller may create, rename and delete folders. */
    public boolean canManage() {
        return caller.has(Permissions.MANAGE);
    }

    /** Whether the tenant has any folder, be it one that the caller sees or not. */
    public boolean areInUse() {
        return !store.list(new Audience(caller.tenant(), null, caller.subject(), Set.of()))
                .isEmpty();
    }

    /** The folders by title, ignoring case. */
    public List<Folder> list() {
        return store.list(access.audience());
    }

    /** The folder with a uid; refused as not found if the caller sees none. */
    public Folder get(String uid) {
        return list().stream()
                .filter(folder -> folder.uid().equals(uid))
                .findAny()
                .orElseThrow(() -> Folder.notFound(uid));
    }

    /** The folder with a number; empty if the caller sees none. */
    public Optional<Folder> findByNumber(long number) {
        return list().stream().filter(folder -> folder.number() == number).findAny();
    }

    /** By uid, the folders of dashboards that the caller has read. It needs no permission. */
    public Map<String, Folder> of(Collection<Summary> dashboards) {
        Set<String> uids = dashboards.stream()
                .flatMap(dashboard -> Stream.ofNullable(dashboard.folderUid()))
                .collect(Collectors.toSet());
        return uids.isEmpty()
                ? Map.of()
                : store.find(caller.tenant(), uids).stream().collect(Collectors.toMap(Folder::uid, folder -> folder));
    }

    /**
     * Creates a folder.
     *
     * @param uid null for a random one
     * @throws DashboardsException as a conflict if another folder has the uid or the title
     */
    public Folder create(@Nullable String uid, String title) {
        access.requireEverywhere(Permissions.MANAGE);
        Identity names = writer.newIdentity(caller.tenant(), uid);
        Stamp now = writer.stamp(caller);
        var folder = new Folder(caller.tenant(), names.number(), names.uid(), title.strip(), 1, now, now);
        store.add(folder);
        return folder;
    }

    /**
     * Gives a folder another title.
     *
     * @param seenVersion the version that it must be at, or null for any
     * @throws DashboardsException as stale if it is at another, or as a conflict if another folder has the title
     */
    public Folder rename(String uid, String title, @Nullable Integer seenVersion) {
        access.requireEverywhere(Permissions.MANAGE);
        return store.update(caller.tenant(), get(uid).uid(), folder -> {
                    Folder renamed = folder.renamed(title.strip(), writer.stamp(caller));
                    if (seenVersion != null && seenVersion != folder.version()) {
                        throw new DashboardsException(
                                DashboardsException.Reason.STALE_VERSION,
                                "The folder has been changed by someone else.");
                    }
                    return renamed;
                })
                .orElseThrow(() -> Folder.notFound(uid));
    }

    /**
     * Deletes a folder, and returns what it was.
     *
     * @throws DashboardsException as a conflict if it holds a dashboard of any status
     */
    public Folder delete(String uid) {
        access.requireEverywhere(Permissions.MANAGE);
        Folder folder = get(uid);
        if (!store.delete(caller.tenant(), uid)) {
            throw Folder.notFound(uid);
        }
        return folder;
    }
}
