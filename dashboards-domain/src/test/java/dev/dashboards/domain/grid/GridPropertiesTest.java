package dev.dashboards.domain.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetEdit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GridPropertiesTest {

    private record Edit(int action, int target, Integer x, Integer y, int width, int height, int position) {}

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 6),
                        Arbitraries.integers().between(0, 20),
                        Arbitraries.integers().between(-1, 9).injectNull(0.4),
                        Arbitraries.integers().between(-1, 9),
                        Arbitraries.integers().between(1, 9),
                        Arbitraries.integers().between(1, 4),
                        Arbitraries.integers().between(0, 5))
                .as((action, target, x, y, w, h, position) ->
                        new Edit(action, target, x, x == null ? null : y, w, h, position))
                .list()
                .ofMaxSize(40);
    }

    @Property(seed = "20261220", tries = 300)
    void noRunOfEditsBreaksTheGrid(@ForAll("edits") List<Edit> edits) {
        Content content = Content.blank("Test", new Layout(8, 80));
        for (Edit edit : edits) {
            content = apply(edit, content);
            assertPlacedAsCellByCell(content);
        }
    }

    private static Content apply(Edit edit, Content content) {
        List<Widget> widgets = content.widgets();
        Widget target = widgets.isEmpty() ? null : widgets.get(edit.target() % widgets.size());
        if (edit.action() <= 3 || target == null) {
            WidgetSpec spec = WidgetSpec.builder("Text", "w")
                    .corner(Corner.of(edit.x(), edit.y()))
                    .size(edit.width(), edit.height())
                    .position(edit.position())
                    .build();
            return refusedOnlyIfItDoesNotFit(
                    content,
                    () -> content.withWidgetAdded(Widget.of(spec)),
                    content.layout().columns(),
                    null,
                    spec);
        }
        if (edit.action() == 4) {
            return content.withWidgetRemoved(target.id());
        }
        if (edit.action() == 5) {
            return refusedOnlyIfItDoesNotFit(
                    content,
                    () -> content.withNameAndLayout("Test", new Layout(edit.width(), 80)),
                    edit.width(),
                    null,
                    null);
        }
        var change = new WidgetEdit(edit.position(), edit.x(), edit.y(), edit.width(), edit.height(), "w", "{}");
        WidgetSpec expected = target.spec().toBuilder()
                .corner(edit.x() == null ? target.corner() : new Corner(edit.x(), edit.y()))
                .size(edit.width(), edit.height())
                .build();
        return refusedOnlyIfItDoesNotFit(
                content,
                () -> content.withWidgetEdited(target.id(), change),
                content.layout().columns(),
                target,
                expected);
    }

    private static Content refusedOnlyIfItDoesNotFit(
            Content before, Supplier<Content> edit, int columns, Widget replaced, WidgetSpec added) {
        Set<Corner> taken = new HashSet<>();
        boolean fits = Stream.concat(
                        before.widgets().stream()
                                .filter(w -> !w.equals(replaced))
                                .map(Widget::spec),
                        Stream.ofNullable(added))
                .filter(spec -> spec.corner() != null)
                .flatMap(spec ->
                        cells(new Area(spec.corner().x(), spec.corner().y(), spec.width(), spec.height())).stream())
                .allMatch(cell -> cell.x() >= 0 && cell.y() >= 0 && cell.x() < columns && taken.add(cell));
        if (fits) {
            return edit.get();
        }
        assertThatExceptionOfType(DashboardsException.class)
                .isThrownBy(edit::get)
                .extracting(DashboardsException::reason)
                .isEqualTo(DashboardsException.Reason.RULE_VIOLATED);
        return before;
    }

    private static void assertPlacedAsCellByCell(Content content) {
        int columns = content.layout().columns();
        Set<Corner> taken = new HashSet<>();
        List<PlacedWidget> placed = content.placedWidgets();
        placed.stream().filter(p -> p.widget().corner() != null).forEach(p -> {
            assertThat(new Corner(p.area().x(), p.area().y()))
                    .isEqualTo(p.widget().corner());
            taken.addAll(cells(p.area()));
        });
        placed.stream().filter(p -> p.widget().corner() == null).forEach(p -> {
            int width = Math.min(p.widget().width(), columns);
            Area firstFree = IntStream.iterate(0, cell -> cell + 1)
                    .mapToObj(cell -> new Area(
                            cell % columns, cell / columns, width, p.widget().height()))
                    .filter(area -> area.right() <= columns && Collections.disjoint(taken, cells(area)))
                    .findFirst()
                    .orElseThrow();
            assertThat(p.area()).isEqualTo(firstFree);
            taken.addAll(cells(firstFree));
        });
        assertThat(placed).extracting(p -> p.widget().spec().position()).isSorted();
    }

    private static List<Corner> cells(Area area) {
        return IntStream.range(0, area.width() * area.height())
                .mapToObj(i -> new Corner(area.x() + i % area.width(), area.y() + i / area.width()))
                .toList();
    }
}
