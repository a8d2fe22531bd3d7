package dev.dashboards.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.support.ExactJson;
import dev.dashboards.application.support.GrafanaDocuments;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetEdit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodToken;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HistoryPropertiesTest {

    private static final Dashboards DASHBOARDS = Dashboards.builder()
            .store(new InMemoryStore())
            .executor(Runnable::run)
            .build();
    private static final Caller CALLER = InMemoryLibrary.administratorOf("north");

    private record Edit(int action, int target, int x, int y, int width, int height) {}

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 9),
                        Arbitraries.integers().between(0, 20),
                        Arbitraries.integers().between(0, 12),
                        Arbitraries.integers().between(0, 40),
                        Arbitraries.integers().between(1, 14),
                        Arbitraries.integers().between(1, 4))
                .as(Edit::new)
                .list()
                .ofMinSize(3)
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<String> starts() {
        return Arbitraries.of("blank", "panels", "rows");
    }

    @Property(seed = "20261220", tries = 40)
    void restoringAVersionGivesExactlyItsContent(@ForAll("starts") String start, @ForAll("edits") List<Edit> edits) {
        DashboardRef ref = create(start);
        Map<Integer, List<Object>> contents = new TreeMap<>(Map.of(1, contentOf(ref)));
        for (Edit edit : edits) {
            apply(edit, ref);
            contents.put(DASHBOARDS.view(CALLER, ref).summary().version(), contentOf(ref));
        }
        assertThat(contents.keySet())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, contents.size()).boxed().toList());
        contents.forEach((version, content) -> {
            DASHBOARDS.history(CALLER, ref).restore(version);
            assertThat(contentOf(ref)).isEqualTo(content);
        });
    }

    @Property(seed = "20261220", tries = 120)
    void savingADocumentElsewhereCopiesTheDashboard(@ForAll("starts") String start, @ForAll("edits") List<Edit> edits) {
        DashboardRef ref = create(start);
        edits.forEach(edit -> apply(edit, ref));
        DashboardRef copy = save(documentOf(ref));
        assertThat(looksOf(copy)).containsExactlyInAnyOrderElementsOf(looksOf(ref));
        assertThat(documentOf(copy)).isEqualTo(documentOf(ref));
    }

    private static DashboardRef create(String start) {
        return start.equals("blank")
                ? DashboardRef.id(DASHBOARDS
                        .create(CALLER)
                        .blank("Blank", Layout.DEFAULT)
                        .identity()
                        .id())
                : save(GrafanaDocuments.withoutIdentity(GrafanaDocuments.fixture(start)));
    }

    private static DashboardRef save(JsonNode document) {
        return DashboardRef.id(DASHBOARDS
                .saveDocument(CALLER, document.toString(), false, "")
                .identity()
                .id());
    }

    private static JsonNode documentOf(DashboardRef ref) {
        return GrafanaDocuments.withoutIdentity(
                (ObjectNode) ExactJson.parse(DASHBOARDS.view(CALLER, ref).document()));
    }

    private static List<Object> contentOf(DashboardRef ref) {
        DashboardDetail detail = DASHBOARDS.view(CALLER, ref).detail();
        return Arrays.asList(
                detail.summary().name(), detail.layout(), detail.defaultPeriod(), detail.widgets(), documentOf(ref));
    }

    /** All but ids and positions, which a document written for Grafana does not hold. */
    private static List<Object> looksOf(DashboardRef ref) {
        DashboardDetail detail = DASHBOARDS.view(CALLER, ref).detail();
        return Stream.<Object>concat(
                        Stream.of(Arrays.asList(detail.summary().name(), detail.layout(), detail.defaultPeriod())),
                        detail.widgets().stream()
                                .map(widget -> List.of(
                                        widget.area(),
                                        widget.spec().toBuilder().position(0).build())))
                .toList();
    }

    private static void apply(Edit edit, DashboardRef ref) {
        DashboardEditor editor = DASHBOARDS.edit(CALLER, ref);
        DashboardView view = DASHBOARDS.view(CALLER, ref);
        List<WidgetDetail> widgets = view.detail().widgets();
        WidgetDetail target = widgets.isEmpty() ? null : widgets.get(edit.target() % widgets.size());
        WidgetSpec was = target == null ? null : target.spec();
        var added = WidgetSpec.builder("Kpi", "Added " + edit.y())
                .position(edit.target())
                .size(edit.width(), edit.height())
                .configJson("{ \"a\": 1.0 }")
                .metric("M");
        try {
            switch (target == null ? edit.action() % 2 : edit.action()) {
                case 0 -> editor.addWidget(added.build());
                case 1 ->
                    editor.addWidget(
                            added.corner(new Corner(edit.x(), edit.y())).build());
                case 2 -> editor.removeWidget(target.id());
                case 3 ->
                    editor.updateWidget(
                            target.id(),
                            new WidgetEdit(
                                    null,
                                    edit.x(),
                                    edit.y(),
                                    was.width(),
                                    was.height(),
                                    was.titleKey(),
                                    was.configJson()));
                case 4 ->
                    editor.updateWidget(
                            target.id(),
                            new WidgetEdit(
                                    null, null, null, edit.width(), edit.height(), was.titleKey(), was.configJson()));
                case 5 ->
                    editor.updateWidget(
                            target.id(),
                            new WidgetEdit(
                                    null,
                                    null,
                                    null,
                                    was.width(),
                                    was.height(),
                                    "Title " + edit.y(),
                                    "{\"id\":" + edit.x() + "}"));
                case 6 -> editor.setNameAndLayout("Name " + edit.y(), new Layout(20 + edit.width(), 50));
                case 7 ->
                    editor.replaceContent(
                            "",
                            now -> new Content(
                                    now.name(),
                                    now.layout(),
                                    PeriodToken.YTD,
                                    null,
                                    now.widgets().stream()
                                            .map(w -> w.id().equals(target.id())
                                                    ? w.withSpec(was.toBuilder()
                                                            .corner(null)
                                                            .requiredPermission("P")
                                                            .build())
                                                    : w)
                                            .toList()));
                case 8 -> DASHBOARDS.saveDocument(CALLER, view.document(), false, "");
                default ->
                    DASHBOARDS
                            .history(CALLER, ref)
                            .restore(1 + edit.target() % view.summary().version());
            }
        } catch (DashboardsException e) {
            assertThat(e.reason()).as(e.getMessage()).isEqualTo(DashboardsException.Reason.RULE_VIOLATED);
        }
    }
}
