package dev.dashboards.application.testkit;

import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.FolderStore;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The folders of an {@link InMemoryStore}. */
record InMemoryFolders(InMemoryState state) implements FolderStore {
    @Override
    public void add(Folder folder) {
        synchronized (state) {
            if (foldersOf(folder.tenant()).count() >= Folder.MAX_COUNT) {
                throw Folder.tooMany();
            }
            requireFree(folder);
            state.folders.add(folder);
        }
    }

    @Override
    public List<Folder> list(Audience audience) {
        synchronized (state) {
            return foldersOf(audience.tenant())
                    .filter(folder -> audience.uids() == null || holdsAny(folder, state.visibleTo(audience)))
                    .sorted(Comparator.comparing(Folder::title, InMemoryState.IGNORING_CASE))
                    .toList();
        }
    }

    @Override
    public List<Folder> find(String tenant, Set<String> uids) {
        synchronized (state) {
            return foldersOf(tenant)
                    .filter(folder -> uids.contains(folder.uid()))
                    .toList();
        }
    }

    @Override
    public Optional<Folder> update(String tenant, String uid, UnaryOperator<Folder> change) {
        synchronized (state) {
            return state.folder(tenant, uid).map(before -> {
                Folder after = change.apply(before);
                requireFree(after);
                state.folders.set(state.folders.indexOf(before), after);
                return after;
            });
        }
    }

    @Override
    public boolean delete(String tenant, String uid) {
        synchronized (state) {
            Optional<Folder> found = state.folder(tenant, uid);
            if (found.filter(folder -> holdsAny(folder, state.entriesOf(tenant)))
                    .isPresent()) {
                throw Folder.notEmpty();
            }
            return found.map(state.folders::remove).orElse(false);
        }
    }

    private void requireFree(Folder folder) {
        if (foldersOf(folder.tenant())
                .filter(other -> other.number() != folder.number())
                .anyMatch(other -> other.uid().equals(folder.uid())
                        || InMemoryState.IGNORING_CASE.compare(other.title(), folder.title()) == 0)) {
            throw Folder.taken();
        }
    }

    private Stream<Folder> foldersOf(String tenant) {
        return state.folders.stream().filter(folder -> folder.tenant().equals(tenant));
    }

    private static boolean holdsAny(Folder folder, Stream<InMemoryState.Entry> dashboards) {
        return dashboards.anyMatch(entry -> folder.uid().equals(entry.newest.folderUid()));
    }
}
