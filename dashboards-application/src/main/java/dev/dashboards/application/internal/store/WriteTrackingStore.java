package dev.dashboards.application.internal.store;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
import dev.dashboards.domain.internal.capacity.WorkContext;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.AnnotationStore;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.FolderStore;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.domain.store.RegistrationStore;
import dev.dashboards.domain.store.Resynced;
import dev.dashboards.domain.store.ShareStore;
import dev.dashboards.domain.store.StarStore;
import dev.dashboards.domain.store.Store;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Marks the current request as soon as it has stored something. A request that runs short of memory is otherwise started
 * again, which would repeat its write. Doing it here keeps that duty out of the store's contract.
 */
public record WriteTrackingStore(Store store) implements Store {

    @Override
    public DashboardStore dashboards() {
        return new TrackedDashboards(store.dashboards());
    }

    @Override
    public FolderStore folders() {
        return new TrackedFolders(store.folders());
    }

    /** Repeating a star does no harm. */
    @Override
    public StarStore stars() {
        return store.stars();
    }

    @Override
    public ShareStore shares() {
        return new TrackedShares(store.shares());
    }

    @Override
    public AnnotationStore annotations() {
        return new TrackedAnnotations(store.annotations());
    }

    @Override
    public RegistrationStore registrations() {
        return new TrackedRegistrations(store.registrations());
    }

    /** Repeating an invalidation does no harm. */
    @Override
    public InvalidationStore invalidations() {
        return store.invalidations();
    }

    @Override
    public ChangeFeed listen() {
        return store.listen();
    }

    @Override
    public boolean isReachable() {
        return store.isReachable();
    }

    private static <T> T written(T result) {
        markWritten();
        return result;
    }

    private static void markWritten() {
        WorkContext.current().memory().mustFinish();
    }

    private record TrackedDashboards(DashboardStore store) implements DashboardStore {
        @Override
        public long nextNumber() {
            return store.nextNumber();
        }

        @Override
        public boolean add(Dashboard dashboard) {
            return written(store.add(dashboard));
        }

        @Override
        public boolean add(Dashboard dashboard, Content baseline) {
            return written(store.add(dashboard, baseline));
        }

        @Override
        public Optional<Dashboard> find(String tenant, DashboardRef ref) {
            return store.find(tenant, ref);
        }

        @Override
        public Optional<Dashboard> findVersion(String tenant, UUID id, int version) {
            return store.findVersion(tenant, id, version);
        }

        @Override
        public List<Revision> revisions(String tenant, UUID id, int highest, int limit) {
            return store.revisions(tenant, id, highest, limit);
        }

        @Override
        public Page<Summary> search(Audience audience, Search search) {
            return store.search(audience, search);
        }

        @Override
        public List<TagCount> tags(Audience audience) {
            return store.tags(audience);
        }

        @Override
        public List<PageBinding> pagesOf(String tenant, String subject) {
            return store.pagesOf(tenant, subject);
        }

        @Override
        public Page<Dashboard> grids(Audience audience, List<GridOrder> order, long offset, int limit) {
            return store.grids(audience, order, offset, limit);
        }

        @Override
        public Optional<Dashboard> update(String tenant, UUID id, int keptVersions, UnaryOperator<Dashboard> change) {
            return written(store.update(tenant, id, keptVersions, change));
        }

        @Override
        public Optional<Dashboard> resync(
                String tenant, UUID id, int keptVersions, BiFunction<Dashboard, Content, Resynced> change) {
            return written(store.resync(tenant, id, keptVersions, change));
        }

        @Override
        public boolean delete(String tenant, UUID id, Consumer<Dashboard> guard) {
            return written(store.delete(tenant, id, guard));
        }
    }

    private record TrackedFolders(FolderStore store) implements FolderStore {
        @Override
        public void add(Folder folder) {
            store.add(folder);
            markWritten();
        }

        @Override
        public List<Folder> list(Audience audience) {
            return store.list(audience);
        }

        @Override
        public List<Folder> find(String tenant, Set<String> uids) {
            return store.find(tenant, uids);
        }

        @Override
        public Optional<Folder> update(String tenant, String uid, UnaryOperator<Folder> change) {
            return written(store.update(tenant, uid, change));
        }

        @Override
        public boolean delete(String tenant, String uid) {
            return written(store.delete(tenant, uid));
        }
    }

    private record TrackedShares(ShareStore store) implements ShareStore {
        @Override
        public long numberOf(String tenant, String subject) {
            return store.numberOf(tenant, subject);
        }

        @Override
        public void add(Share share) {
            store.add(share);
            markWritten();
        }

        @Override
        public Optional<Share> findOf(Identity dashboard) {
            return store.findOf(dashboard);
        }

        @Override
        public Optional<Share> findByUid(String tenant, String uid) {
            return store.findByUid(tenant, uid);
        }

        @Override
        public Optional<Share> findByToken(AccessToken token) {
            return store.findByToken(token);
        }

        @Override
        public Page<ListedShare> list(Audience audience, long offset, int limit) {
            return store.list(audience, offset, limit);
        }

        @Override
        public Optional<Share> update(Share share, UnaryOperator<Share> change) {
            return written(store.update(share, change));
        }

        @Override
        public void delete(Share share) {
            store.delete(share);
            markWritten();
        }
    }

    private record TrackedAnnotations(AnnotationStore store) implements AnnotationStore {
        @Override
        public Optional<Annotation> add(Identity dashboard, Note note, Stamp created) {
            return written(store.add(dashboard, note, created));
        }

        @Override
        public Optional<Annotation> find(String tenant, long id) {
            return store.find(tenant, id);
        }

        @Override
        public List<Annotation> listOf(Identity dashboard, Span span) {
            return store.listOf(dashboard, span);
        }

        @Override
        public List<Annotation> list(Audience audience, Span span) {
            return store.list(audience, span);
        }

        @Override
        public Optional<Annotation> update(Annotation annotation, UnaryOperator<Note> change) {
            return written(store.update(annotation, change));
        }

        @Override
        public void delete(Annotation annotation) {
            store.delete(annotation);
            markWritten();
        }
    }

    private record TrackedRegistrations(RegistrationStore store) implements RegistrationStore {
        @Override
        public List<Registration> list(String tenant) {
            return store.list(tenant);
        }

        @Override
        public Registration merge(String tenant, RegistrationId id, UnaryOperator<String> change) {
            return written(store.merge(tenant, id, change));
        }

        @Override
        public boolean delete(String tenant, RegistrationId id) {
            return written(store.delete(tenant, id));
        }
    }
}
