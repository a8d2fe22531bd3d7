package dev.dashboards.application.internal.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The areas that panels request, with collapsed rows unfolded and old rows stacked. They may overlap or leave the grid.
 */
final class RequestedAreas {

    static final Layout GRAFANA = new Layout(24, 30);

    /** Top to bottom and left to right. Nothing depends on the order of an array unless all else is equal. */
    static final Comparator<Panel> READING_ORDER = Comparator.<Panel>comparingInt(
                    panel -> panel.gridPos("y").orElse(Integer.MAX_VALUE))
            .thenComparing(panel -> panel.type().equals("row"))
            .thenComparingInt(panel -> panel.gridPos("x").orElse(0))
            .thenComparingInt(panel -> panel.id().length())
            .thenComparing(Panel::id)
            .thenComparing(panel -> panel.json().path("title").asText());

    private static final int DEFAULT_HEIGHT = 8;
    private static final double OLD_DEFAULT_PIXELS = 250;
    private static final double OLD_DEFAULT_SPAN = 4;
    private static final int OLD_MIN_HEIGHT = 3;
    private static final int PIXELS_PER_ROW = 38;

    /** A panel and the area that it asks for. */
    record Requested(Panel panel, Area area) {}

    private final int columns;
    private final List<Requested> wanted = new ArrayList<>();
    private int bottom;

    private RequestedAreas(int columns) {
        this.columns = columns;
    }

    /** In reading order. */
    static List<Requested> of(List<Panel> panels, int columns) {
        var areas = new RequestedAreas(columns);
        areas.stackOldRows(
                panels.stream().filter(panel -> panel.oldRow() != null).toList());
        areas.unfold(panels.stream()
                .filter(panel -> panel.oldRow() == null)
                .sorted(READING_ORDER)
                .toList());
        return areas.wanted;
    }

    /** The panels of a collapsed row keep the rows that they had when it was last open, which mean nothing now. */
    private void unfold(List<Panel> panels) {
        int shift = 0;
        for (Panel panel : panels) {
            if (panel.collapsedRow() == null) {
                Area area = add(panel, shift);
                List<Panel> folded = panels.stream()
                        .filter(other -> other.collapsedRow() != null
                                && other.collapsedRow().pointer().equals(panel.pointer()))
                        .toList();
                int top = folded.stream()
                        .filter(Panel::isForeign)
                        .flatMap(other -> other.gridPos("y").stream())
                        .min(Integer::compare)
                        .orElse(0);
                int start = area.y() + area.height();
                int end = start;
                for (Panel other : folded) {
                    end = Math.max(end, (int) add(other, start - top).bottom());
                }
                shift += end - start;
            }
        }
    }

    private Area add(Panel panel, int shift) {
        boolean isRow = panel.type().equals("row");
        int y = panel.gridPos("y")
                .map(declared -> panel.isForeign() ? declared + shift : declared)
                .orElse(bottom);
        return add(panel, panel.gridPos("x").orElse(0), y, isRow ? columns : columns / 2, isRow ? 1 : DEFAULT_HEIGHT);
    }

    private void stackOldRows(List<Panel> panels) {
        JsonNode row = null;
        int x = 0;
        int y = 0;
        for (Panel panel : panels) {
            int width = (int) Math.round(
                    2 * LenientValues.number(panel.json().path("span")).orElse(OLD_DEFAULT_SPAN));
            if (!Panel.isSameNode(row, panel.oldRow()) || x + width > GRAFANA.columns()) {
                row = requireNonNull(panel.oldRow());
                x = 0;
                y = bottom;
            }
            double pixels = LenientValues.number(panel.json().path("height"))
                    .or(() ->
                            LenientValues.number(requireNonNull(panel.oldRow()).path("height")))
                    .orElse(OLD_DEFAULT_PIXELS);
            int height = Math.max(OLD_MIN_HEIGHT, (int) Math.ceil(pixels / PIXELS_PER_ROW));
            x += add(panel, panel.gridPos("x").orElse(x), panel.gridPos("y").orElse(y), width, height)
                    .width();
        }
    }

    private Area add(Panel panel, int x, int y, int defaultWidth, int defaultHeight) {
        int width = panel.gridPos("w").filter(w -> w > 0).orElse(defaultWidth);
        int height = panel.gridPos("h").filter(h -> h > 0).orElse(defaultHeight);
        var area = new Area(x, y, Math.max(1, Math.min(width, columns)), Math.min(height, Grid.MAX_TILE_HEIGHT));
        wanted.add(new Requested(panel, area));
        if (area.bottom() <= Grid.MAX_ROWS) {
            bottom = Math.max(bottom, (int) area.bottom());
        }
        return area;
    }
}
