package dev.dashboards.application.testkit;

import dev.dashboards.application.testkit.InMemoryState.Entry;
import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.store.AnnotationStore;
import dev.dashboards.domain.store.Audience;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The annotations of an {@link InMemoryStore}. */
final class InMemoryAnnotations implements AnnotationStore {

    private static final Comparator<Annotation> LATEST_FIRST = Comparator.comparing(
                    (Annotation annotation) -> annotation.note().time())
            .thenComparingLong(Annotation::id)
            .reversed();

    private final InMemoryState state;
    private final AtomicLong ids = new AtomicLong();

    InMemoryAnnotations(InMemoryState state) {
        this.state = state;
    }

    @Override
    public Optional<Annotation> add(Identity dashboard, Note note, Stamp created) {
        synchronized (state) {
            return state.entry(dashboard).map(entry -> {
                var annotation = new Annotation(ids.incrementAndGet(), dashboard, note, created);
                entry.annotations.put(annotation.id(), annotation);
                return annotation;
            });
        }
    }

    @Override
    public Optional<Annotation> find(String tenant, long id) {
        synchronized (state) {
            return state.entriesOf(tenant)
                    .flatMap(entry -> Stream.ofNullable(entry.annotations.get(id)))
                    .findAny();
        }
    }

    @Override
    public List<Annotation> listOf(Identity dashboard, Span span) {
        synchronized (state) {
            return within(span, state.entry(dashboard).stream());
        }
    }

    @Override
    public List<Annotation> list(Audience audience, Span span) {
        synchronized (state) {
            return within(span, state.visibleTo(audience));
        }
    }

    @Override
    public Optional<Annotation> update(Annotation annotation, UnaryOperator<Note> change) {
        synchronized (state) {
            return state.entry(annotation.dashboard())
                    .map(entry -> entry.annotations.computeIfPresent(
                            annotation.id(),
                            (id, old) -> new Annotation(id, old.dashboard(), change.apply(old.note()), old.created())));
        }
    }

    @Override
    public void delete(Annotation annotation) {
        synchronized (state) {
            state.entry(annotation.dashboard()).ifPresent(entry -> entry.annotations.remove(annotation.id()));
        }
    }

    private static List<Annotation> within(Span span, Stream<Entry> dashboards) {
        return dashboards
                .flatMap(entry -> entry.annotations.values().stream())
                .filter(annotation ->
                        span.from() == null || !annotation.note().end().isBefore(span.from()))
                .filter(annotation ->
                        span.to() == null || !annotation.note().time().isAfter(span.to()))
                .filter(annotation -> span.matchesTags(annotation.note()))
                .sorted(LATEST_FIRST)
                .limit(span.limit())
                .toList();
    }
}
