package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.grid.Packer;
import dev.dashboards.domain.grid.Tile;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.Times;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a document into content. The order of its panels' arrays does not matter, except in old rows. */
final class DocumentReader {

    private record RequestedWidget(
            RequestedAreas.Requested wanted,
            @Override @Nullable Corner corner,
            @Override int width,
            boolean isExact) implements Tile {

        @Override
        public int height() {
            return wanted.area().height();
        }

        @Override
        public String label() {
            return wanted.panel().pointer();
        }
    }

    private DocumentReader() {}

    /** The result does not yet hold the document itself. */
    static Content read(DocumentTree document) {
        JsonNode own = document.json().path(Panel.EXTENSION);
        var faults = new Faults();
        Layout layout = faults.attempt(
                "dashboard." + Panel.EXTENSION + ".",
                () -> new Layout(
                        own.path("layoutColumns").asInt(RequestedAreas.GRAFANA.columns()),
                        own.path("layoutRowHeight").asInt(RequestedAreas.GRAFANA.rowHeight())));
        PeriodExpression period =
                optional(own, "defaultPeriod", PeriodExpression::parse, PeriodExpression.NOT_A_PERIOD, faults);
        ZoneId zone = optional(own, "timeZone", Times::zone, Times.NOT_A_ZONE, faults);
        List<DashboardTab> tabs = DocumentTabs.read(document.json(), faults);
        faults.throwIfAny();
        Grid.check(requireNonNull(layout), List.of());
        List<Widget> widgets = new ArrayList<>();
        for (List<Panel> panels : Panel.byTab(document.panels().values())) {
            int index = panels.get(0).tabIndex();
            widgets.addAll(widgets(
                    document,
                    panels,
                    layout,
                    index == 0 ? null : tabs.get(index).name()));
        }
        // Like any other grid that a document describes, one with a number of rows makes room for its panels.
        int asked = Math.min(own.path("layoutRows").asInt(), Grid.MAX_ROWS);
        int needed = widgets.stream()
                .mapToInt(widget -> Optional.ofNullable(widget.corner())
                        .map(at -> at.y() + widget.height())
                        .orElse(0))
                .max()
                .orElse(0);
        return new Content(
                document.json().path("title").asText(),
                layout.withRows(asked > 0 ? Math.max(asked, needed) : 0),
                null,
                zone,
                widgets,
                null,
                period,
                tabs);
    }

    private static List<Widget> widgets(
            DocumentTree document, List<Panel> panels, Layout layout, @Nullable String tab) {
        Map<String, UUID> ids = new HashMap<>();
        document.panels().forEach((id, panel) -> ids.put(panel.pointer(), id));
        List<RequestedWidget> inReadingOrder = RequestedAreas.of(panels, layout.columns()).stream()
                .map(wanted -> requested(wanted, document.json(), layout))
                .toList();
        List<RequestedWidget> exactFirst = inReadingOrder.stream()
                .sorted(Comparator.comparing(requested -> !requested.isExact()))
                .toList();
        List<Optional<Corner>> packed = Packer.pack(layout, exactFirst);
        Map<String, Optional<Corner>> corners = new HashMap<>();
        IntStream.range(0, packed.size())
                .forEach(i -> corners.put(exactFirst.get(i).label(), packed.get(i)));

        var faults = new Faults();
        List<Widget> widgets = new ArrayList<>();
        for (RequestedWidget requested : inReadingOrder) {
            Panel panel = requested.wanted().panel();
            faults.attempt(
                    "dashboard" + panel.pointer().replaceAll("/(\\d+)", "[$1]").replace('/', '.') + ".", () -> {
                        WidgetSpec spec = (panel.isForeign()
                                        ? GrafanaPanels.read(panel).position(widgets.size())
                                        : NativePanels.read(panel))
                                .corner(requireNonNull(corners.get(panel.pointer()))
                                        .orElse(null))
                                .size(requested.width(), requested.height())
                                .tab(tab)
                                .build();
                        return widgets.add(
                                new Widget(requireNonNull(ids.get(panel.pointer())), NativePanels.slugOf(panel), spec));
                    });
        }
        faults.throwIfAny();
        return widgets;
    }

    private static RequestedWidget requested(RequestedAreas.Requested wanted, ObjectNode document, Layout layout) {
        Panel panel = wanted.panel();
        Area area = wanted.area();
        if (panel.isForeign()) {
            Optional<Corner> noted = PanelPositionOverrides.noted(document, panel);
            return new RequestedWidget(wanted, noted.orElse(area.corner()), area.width(), noted.isPresent());
        }
        Optional<Integer> flowing = NativePanels.flowingWidth(panel, area.width(), layout.columns());
        return new RequestedWidget(
                wanted, flowing.isPresent() ? null : area.corner(), flowing.orElse(area.width()), true);
    }

    private static <T> @Nullable T optional(
            JsonNode own, String name, Function<String, Optional<T>> parser, String otherwise, Faults faults) {
        Optional<T> value = parser.apply(own.path(name).asText());
        faults.require(
                value.isPresent() || !own.hasNonNull(name), "dashboard." + Panel.EXTENSION + "." + name, otherwise);
        return value.orElse(null);
    }
}
