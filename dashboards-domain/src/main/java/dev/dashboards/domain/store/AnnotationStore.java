package dev.dashboards.domain.store;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Keeps annotations, under the rules of {@link Store}. Lists are ordered by {@link Note#time()} and then by id, both
 * descending.
 */
@Beta
public interface AnnotationStore {

    /** Stores a note under an id greater than all earlier ones. The result is empty if the dashboard is gone. */
    Optional<Annotation> add(Identity dashboard, Note note, Stamp created);

    /** Returns the tenant's annotation with that id. */
    Optional<Annotation> find(String tenant, long id);

    /** Returns the annotations of one dashboard that touch the span. */
    List<Annotation> listOf(Identity dashboard, Span span);

    /** Returns the annotations of all the audience's dashboards that touch the span. */
    List<Annotation> list(Audience audience, Span span);

    /**
     * Changes the newest note of an annotation, which keeps its id and author. The result is empty if it is gone.
     *
     * @throws UnsupportedOperationException by default
     */
    default Optional<Annotation> update(Annotation annotation, UnaryOperator<Note> change) {
        throw new UnsupportedOperationException("This store cannot change annotations.");
    }

    /** Deletes the annotation, if it still exists. */
    void delete(Annotation annotation);
}
