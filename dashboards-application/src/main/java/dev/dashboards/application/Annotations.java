package dev.dashboards.application;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.AnnotationStore;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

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

    /** The library's clock, for a note about the present. */
    public Instant now() {
        return clock.instant();
    }

    public Annotation add(DashboardRef ref, Note note) {
        return store.add(
                        access.reach(ref, Permissions.MANAGE).identity(),
                        note,
                        new Stamp(access.caller().subject(), now()))
                .orElseThrow(() -> Dashboard.notFound(ref.value()));
    }

    public List<Annotation> of(DashboardRef ref, Span span) {
        return store.listOf(access.reach(ref, Permissions.READ).identity(), span);
    }

    /** Those of every dashboard that the caller may read. */
    public List<Annotation> all(Span span) {
        return store.list(access.audience(), span);
    }

    public void delete(long id) {
        store.delete(store.find(access.caller().tenant(), id)
                .filter(found -> access.find(DashboardRef.id(found.dashboard().id()), Permissions.MANAGE)
                        .isPresent())
                .orElseThrow(() -> DashboardsException.notFound("Annotation not found")));
    }
}
