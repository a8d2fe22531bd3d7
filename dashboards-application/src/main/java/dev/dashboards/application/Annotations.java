package dev.dashboards.application;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.AnnotationStore;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;

/** Notes on the time charts of a caller's dashboards. Readers see them; managers write them. */
public final class Annotations {

    private final AnnotationStore store;
    private final Access access;
    private final Clock clock;

    Annotations(AnnotationStore store, Access access, Clock clock) {
        this.store = store;
        this.access = access;
        this.clock = clock;
    }

    /** The present on the library's clock, for an annotation that is given no time. */
    public Instant now() {
        return clock.instant();
    }

    /**
     * Stores an annotation with the caller as its author. Needs {@link Permissions#MANAGE} for the dashboard.
     *
     * @throws DashboardsException if there is no such dashboard, or the storage quota is used up
     */
    public Annotation add(DashboardRef ref, Note note) {
        return store.add(
                        access.load(ref, Permissions.MANAGE).identity(),
                        note,
                        new Stamp(access.caller().subject(), now()))
                .orElseThrow(() -> Dashboard.notFound(ref.value()));
    }

    /** One dashboard's annotations within the span, latest first. Needs {@link Permissions#READ} for it. */
    public List<Annotation> of(DashboardRef ref, Span span) {
        return tagged(store.listOf(access.load(ref, Permissions.READ).identity(), span), span);
    }

    /** The annotations within the span of every dashboard that the caller may read, latest first. */
    public List<Annotation> all(Span span) {
        return tagged(store.list(access.audience(), span), span);
    }

    /**
     * Deletes an annotation, whoever wrote it. Needs {@link Permissions#MANAGE} for its dashboard.
     *
     * @throws DashboardsException as not found if it does not exist or is another tenant's
     */
    public void delete(long id) {
        store.delete(managed(id));
    }

    /**
     * Changes an annotation, whoever wrote it. Needs {@link Permissions#MANAGE} for its dashboard.
     *
     * @throws DashboardsException as not found if it does not exist or is another tenant's
     */
    @Beta
    public Annotation update(long id, UnaryOperator<Note> change) {
        return store.update(managed(id), change).orElseThrow(Annotations::notFound);
    }

    private Annotation managed(long id) {
        return store.find(access.caller().tenant(), id)
                .filter(found -> access.find(DashboardRef.id(found.dashboard().id()), Permissions.MANAGE)
                        .isPresent())
                .orElseThrow(Annotations::notFound);
    }

    /** A store that was written before spans had tags ignores them. */
    private static List<Annotation> tagged(List<Annotation> found, Span span) {
        return found.stream()
                .filter(annotation -> span.matchesTags(annotation.note()))
                .toList();
    }

    private static DashboardsException notFound() {
        return DashboardsException.notFound("Annotation not found");
    }
}
