package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.grid.Packer;
import dev.dashboards.domain.grid.Tile;
import dev.dashboards.domain.time.PeriodToken;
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

    private record Asking(
            WantedAreas.Wanted wanted,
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
    static Content read(OpenDocument document) {
        JsonNode own = document.json().path(Panel.EXTENSION);
        var faults = new Faults();
        Layout layout = faults.attempt(
                "dashboard." + Panel.EXTENSION + ".",
                () -> new Layout(
                        own.path("layoutColumns").asInt(WantedAreas.GRAFANA.columns()),
                        own.path("layoutRowHeight").asInt(WantedAreas.GRAFANA.rowHeight())));
        PeriodToken period = optional(own, "defaultPeriod", PeriodToken::parse, PeriodToken.mustBeOneOf(), faults);
        ZoneId zone = optional(own, "timeZone", Times::zone, Times.NOT_A_ZONE, faults);
        faults.throwIfAny();
        Grid.check(requireNonNull(layout), List.of());
        List<Widget> widgets = widgets(document, layout);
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
                period,
                zone,
                widgets);
    }

    private static List<Widget> widgets(OpenDocument document, Layout layout) {
        Map<String, UUID> ids = new HashMap<>();
        document.panels().forEach((id, panel) -> ids.put(panel.pointer(), id));
        List<Asking> inReadingOrder = WantedAreas.of(
                        List.copyOf(document.panels().values()), layout.columns())
                .stream()
                .map(wanted -> asking(wanted, document.json(), layout))
                .toList();
        List<Asking> exactFirst = inReadingOrder.stream()
                .sorted(Comparator.comparing(asking -> !asking.isExact()))
                .toList();
        List<Optional<Corner>> packed = Packer.pack(layout, exactFirst);
        Map<String, Optional<Corner>> corners = new HashMap<>();
        IntStream.range(0, packed.size())
                .forEach(i -> corners.put(exactFirst.get(i).label(), packed.get(i)));

        var faults = new Faults();
        List<Widget> widgets = new ArrayList<>();
        for (Asking asking : inReadingOrder) {
            Panel panel = asking.wanted().panel();
            faults.attempt(
                    "dashboard" + panel.pointer().replaceAll("/(\\d+)", "[$1]").replace('/', '.') + ".", () -> {
                        WidgetSpec spec = (panel.isForeign()
                                        ? ForeignPanels.read(panel).position(widgets.size())
                                        : OwnPanels.read(panel))
                                .corner(requireNonNull(corners.get(panel.pointer()))
                                        .orElse(null))
                                .size(asking.width(), asking.height())
                                .build();
                        return widgets.add(
                                new Widget(requireNonNull(ids.get(panel.pointer())), OwnPanels.slugOf(panel), spec));
                    });
        }
        faults.throwIfAny();
        return widgets;
    }

    private static Asking asking(WantedAreas.Wanted wanted, ObjectNode document, Layout layout) {
        Panel panel = wanted.panel();
        Area area = wanted.area();
        if (panel.isForeign()) {
            Optional<Corner> noted = PanelPositionOverrides.noted(document, panel);
            return new Asking(wanted, noted.orElse(area.corner()), area.width(), noted.isPresent());
        }
        Optional<Integer> flowing = OwnPanels.flowingWidth(panel, area.width(), layout.columns());
        return new Asking(wanted, flowing.isPresent() ? null : area.corner(), flowing.orElse(area.width()), true);
    }

    private static <T> @Nullable T optional(
            JsonNode own, String name, Function<String, Optional<T>> parser, String otherwise, Faults faults) {
        Optional<T> value = parser.apply(own.path(name).asText());
        faults.require(
                value.isPresent() || !own.hasNonNull(name), "dashboard." + Panel.EXTENSION + "." + name, otherwise);
        return value.orElse(null);
    }
}
