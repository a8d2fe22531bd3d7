package dev.dashboards.domain.internal.store;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;
import java.util.List;
import java.util.Optional;

/** Where annotations are kept. */
public interface AnnotationStore {

    /** Empty if the dashboard is gone. */
    Optional<Annotation> add(Identity dashboard, Note note, Stamp created);

    Optional<Annotation> find(String tenant, long id);

    List<Annotation> listOf(Identity dashboard, Span span);

    List<Annotation> list(Audience audience, Span span);

    void delete(Annotation annotation);
}
