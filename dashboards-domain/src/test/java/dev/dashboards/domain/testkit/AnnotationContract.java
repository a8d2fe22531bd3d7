package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Annotations. */
interface AnnotationContract extends StoreContract {

    @Test
    default void anAnnotationReadsBackWholeForItsTenantUntilItIsDeleted() {
        var acme = new TestTenant(store());
        Identity dashboard = acme.add("Annotated").identity();
        var note = new Note(
                Instant.parse("0001-01-01T00:00:00Z"),
                Instant.parse("9999-12-31T00:00:00.001Z"),
                "Größe\n'",
                List.of("b", "a,{\""));

        long id =
                store().annotations().add(dashboard, note, STAMP).orElseThrow().id();

        var expected = new Annotation(id, dashboard, note, STAMP);
        assertThat(anotherServer().annotations().find(acme.name(), id)).contains(expected);
        assertThat(store().annotations().find(new TestTenant(store()).name(), id))
                .isEmpty();
        store().annotations().delete(expected);
        store().annotations().delete(expected);
        assertThat(store().annotations().find(acme.name(), id)).isEmpty();
    }

    @Test
    default void anAnnotationIsChangedFromItsNewestNoteAndFoundByItsTags() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Annotated");
        Annotation first = acme.annotate(dashboard, 10, 10, "One");
        acme.annotate(dashboard, 20, 20, "Untagged");
        UnaryOperator<Note> change =
                note -> new Note(note.time(), Instant.ofEpochSecond(15), note.text() + "!", List.of("a", "b"));
        store().annotations().update(first, change);

        Annotation changed = anotherServer().annotations().update(first, change).orElseThrow();

        assertThat(changed)
                .isEqualTo(new Annotation(
                        first.id(), first.dashboard(), change.apply(change.apply(first.note())), first.created()));
        assertThat(store().annotations().listOf(dashboard.identity(), new Span(null, null, 1, Set.of("b"), false)))
                .containsExactly(changed);
        assertThat(store().annotations().listOf(dashboard.identity(), new Span(null, null, 1, Set.of("b", "z"), true)))
                .containsExactly(changed);
        store().annotations().delete(first);
        assertThat(store().annotations().update(first, change)).isEmpty();
    }

    @Test
    default void aDeletedDashboardTakesNoAnnotation() {
        var acme = new TestTenant(store());
        Dashboard gone = acme.add("Gone");
        acme.delete(gone);

        assertThat(store().annotations()
                        .add(gone.identity(), new Note(STAMP.at(), STAMP.at(), "Late", List.of()), STAMP))
                .isEmpty();
    }

    @Test
    default void aListHoldsTheAnnotationsThatTouchItsSpanLatestFirst() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Annotated");
        Annotation point = acme.annotate(dashboard, 50, 50, "Point");
        Annotation range = acme.annotate(dashboard, 10, 30, "Range");
        Annotation newer = acme.annotate(dashboard, 50, 60, "Starts at the point");
        acme.annotate(acme.add("Another"), 20, 20, "Elsewhere");
        Map<Span, List<Annotation>> expected = Map.of(
                new Span(null, null, 10), List.of(newer, point, range),
                new Span(null, null, 1), List.of(newer),
                new Span(Instant.ofEpochSecond(30), Instant.ofEpochSecond(50), 10), List.of(newer, point, range),
                new Span(Instant.ofEpochSecond(31), Instant.ofEpochSecond(49), 10), List.of(),
                new Span(Instant.ofEpochSecond(51), null, 10), List.of(newer),
                new Span(null, Instant.ofEpochSecond(20), 10), List.of(range));

        expected.forEach((span, annotations) -> {
            assertThat(store().annotations().listOf(dashboard.identity(), span))
                    .as("%s", span)
                    .isEqualTo(annotations);
            assertThat(store().annotations().list(acme.only(dashboard), span))
                    .as("%s", span)
                    .isEqualTo(annotations);
        });
    }
}
