package dev.dashboards.application.internal.resync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Layout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** A definition changes twice, and the tenant edits their copy before each resync. */
class MergePropertiesTest {
    private static final List<Function<WidgetSpec, Object>> ASPECTS = List.of(
            WidgetSpec::titleKey,
            WidgetSpec::configJson,
            WidgetSpec::metricName,
            WidgetSpec::requiredPermission,
            WidgetVersions::sizeOf);

    @Provide
    Arbitrary<Random> randoms() {
        return Arbitraries.longs().map(Random::new);
    }

    @Property(seed = "20261220", tries = 2_000)
    void noEditIsLostAndTheGridHolds(@ForAll("randoms") Random random) {
        Content definition = edited(Content.blank("Sales", Layout.DEFAULT), random, 8, true);
        Content baseline = definition;
        Content copy = definition;
        for (int round = 0; round < 2; round++) {
            copy = edited(copy, random, random.nextInt(7), false);
            definition = edited(definition, random, random.nextInt(7), true);

            Merge merge = Merge.of(baseline, withNewIds(definition), copy, kind -> true);

            assertGridHolds(merge.content());
            assertEditsStay(baseline, copy, merge.content());
            assertTheRestFollowsOrIsReported(baseline, definition, copy, merge);
            Merge again = Merge.of(merge.baseline(), withNewIds(definition), merge.content(), kind -> true);
            assertThat(again.content()).as("a second resync").isEqualTo(merge.content());
            assertThat(again.conflicts()).isEmpty();
            Statistics.collect(merge.conflicts().isEmpty());
            baseline = merge.baseline();
            copy = merge.content();
        }
        Statistics.coverage(share -> share.check(false).percentage(percent -> percent > 20));
    }

    @Property(seed = "20261220", tries = 500)
    void anUntouchedCopyBecomesTheDefinition(@ForAll("randoms") Random random) {
        Content first = edited(Content.blank("Sales", Layout.DEFAULT), random, 8, true);
        Content second = edited(first, random, 6, true);

        Merge merge = Merge.of(first, withNewIds(second), first, kind -> true);

        assertThat(merge.content().widgets())
                .extracting(Widget::spec)
                .isEqualTo(second.widgets().stream().map(Widget::spec).toList());
        assertThat(merge.content().layout()).isEqualTo(second.layout());
        assertThat(merge.conflicts()).isEmpty();
    }

    private static void assertGridHolds(Content content) {
        Set<List<Integer>> taken = new HashSet<>();
        for (PlacedWidget placed : content.placedWidgets()) {
            Area area = placed.area();
            assertThat(area.right()).isLessThanOrEqualTo(content.layout().columns());
            for (int cell = 0; cell < area.width() * area.height(); cell++) {
                assertThat(taken.add(List.of(area.x() + cell % area.width(), area.y() + cell / area.width())))
                        .isTrue();
            }
        }
    }

    private static void assertEditsStay(Content baseline, Content copy, Content merged) {
        for (Widget ours : copy.widgets()) {
            Optional<Widget> result = merged.widget(ours.id());
            PlacedWidget base = baseline.placedWidgets().stream()
                    .filter(placed -> placed.widget().id().equals(ours.id()))
                    .findFirst()
                    .orElse(null);
            if (base == null) {
                assertThat(result).as("a widget of the tenant's own").contains(ours);
                continue;
            }
            for (Function<WidgetSpec, Object> aspect : ASPECTS) {
                if (!Objects.equals(aspect.apply(base.widget().spec()), aspect.apply(ours.spec()))) {
                    assertThat(aspect.apply(result.orElseThrow().spec())).isEqualTo(aspect.apply(ours.spec()));
                }
            }
            if (ours.corner() == null
                    ? base.widget().corner() != null
                    : !ours.corner().equals(base.area().corner())) {
                assertThat(result.orElseThrow().corner()).as("a move").isEqualTo(ours.corner());
            }
        }
        baseline.widgets().stream()
                .filter(base -> copy.widget(base.id()).isEmpty())
                .forEach(removed ->
                        assertThat(merged.widgets()).extracting(Widget::slug).doesNotContain(removed.slug()));
        if (baseline.layout().columns() != copy.layout().columns()) {
            assertThat(merged.layout().columns()).isEqualTo(copy.layout().columns());
        }
    }

    private static void assertTheRestFollowsOrIsReported(
            Content baseline, Content definition, Content copy, Merge merge) {
        for (Widget theirs : definition.widgets()) {
            Optional<Widget> base = bySlug(baseline, theirs.slug());
            Optional<Widget> result = bySlug(merge.content(), theirs.slug());
            if (merge.conflicts().stream()
                    .noneMatch(conflict -> conflict.widget() != null
                            && theirs.slug().equals(conflict.widget().slug()))) {
                for (Function<WidgetSpec, Object> aspect : ASPECTS) {
                    if (base.isEmpty()
                            || !Objects.equals(aspect.apply(base.get().spec()), aspect.apply(theirs.spec()))) {
                        assertThat(aspect.apply(result.orElseThrow().spec())).isEqualTo(aspect.apply(theirs.spec()));
                    }
                }
            }
        }
        baseline.widgets().stream()
                .filter(base -> bySlug(definition, base.slug()).isEmpty()
                        && copy.widgets().contains(base))
                .forEach(dropped ->
                        assertThat(merge.content().widget(dropped.id())).isEmpty());
    }

    private static Optional<Widget> bySlug(Content content, String slug) {
        return content.widgets().stream()
                .filter(widget -> slug.equals(widget.slug()))
                .findFirst();
    }

    private static Content withNewIds(Content definition) {
        return with(
                definition,
                definition.widgets().stream()
                        .map(widget -> new Widget(UUID.randomUUID(), widget.slug(), widget.spec()))
                        .toList());
    }

    /** A definition numbers its widgets from 0, and gives each a slug. */
    private static Content edited(Content start, Random random, int edits, boolean isDefinition) {
        Content content = start;
        for (int i = 0; i < edits; i++) {
            try {
                content = edit(content, random, isDefinition);
            } catch (DashboardsException breaksTheGrid) {
                // Nobody could have made this edit.
            }
        }
        List<Widget> widgets = content.widgets();
        return !isDefinition
                ? content
                : with(
                        content,
                        IntStream.range(0, widgets.size())
                                .mapToObj(i -> widgets.get(i)
                                        .withSpec(widgets.get(i).spec().toBuilder()
                                                .position(i)
                                                .build()))
                                .toList());
    }

    private static Content edit(Content content, Random random, boolean isDefinition) {
        List<Widget> widgets = new ArrayList<>(content.widgets());
        String word = Long.toHexString(random.nextLong());
        Corner corner = random.nextInt(3) == 0 ? null : new Corner(random.nextInt(9), random.nextInt(6));
        int kind = widgets.size() < 3 ? 0 : random.nextInt(12);
        if (kind < 2) {
            widgets.add(new Widget(
                    UUID.randomUUID(),
                    isDefinition ? word : null,
                    WidgetSpec.builder("Kpi", word)
                            .corner(corner)
                            .position(random.nextInt(8))
                            .build()));
            return with(content, widgets);
        }
        int index = random.nextInt(widgets.size());
        WidgetSpec.Builder spec = widgets.get(index).spec().toBuilder();
        switch (kind) {
            case 2 -> {
                return content.withWidgetRemoved(widgets.get(index).id());
            }
            case 3 -> {
                return content.withNameAndLayout(content.name(), new Layout(6 + random.nextInt(10), 80));
            }
            case 4 -> spec.titleKey(word);
            case 5 -> spec.configJson("{\"a\": \"" + word + "\"}");
            case 6 -> spec.metric(word);
            case 7 -> spec.requiredPermission(word);
            case 8 -> spec.size(1 + random.nextInt(7), 1 + random.nextInt(3));
            case 9 -> spec.position(random.nextInt(8));
            default -> spec.corner(corner);
        }
        widgets.set(index, widgets.get(index).withSpec(spec.build()));
        return with(content, widgets);
    }

    private static Content with(Content content, List<Widget> widgets) {
        return new Content(content.name(), content.layout(), null, null, widgets);
    }
}
