package dev.dashboards.application.internal.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.application.internal.catalog.DataGrant;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.grid.Size;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies a request to a grid's content. Forms and writes both use it, so they cannot disagree. */
public final class GridMerge {

    private static final String WIDGETS = "widgets";

    private final Content whole;
    private final Content base;
    private final WidgetRules rules;
    private final boolean isNew;
    private final int rows;
    private final int columns;
    private final List<GridWidget> sent;
    private final List<Optional<PlacedWidget>> matches;
    private final List<GridViolation> violations = new ArrayList<>();
    private final List<Optional<WidgetSpec>> specs = new ArrayList<>();

    /**
     * Merges and checks.
     *
     * @param whole of which the request is about the first tab
     * @param isNew whether that is only the page's default
     */
    public GridMerge(Content whole, GridRequest request, WidgetRules rules, boolean isNew) {
        this.whole = whole;
        this.base = whole.firstTab();
        this.rules = rules;
        this.isNew = isNew;
        List<PlacedWidget> present = base.placedWidgets();
        rows = requireNonNullElse(request.rowCount(), base.rowCount());
        columns = requireNonNullElse(request.columnCount(), base.layout().columns());
        List<GridWidget> widgets = request.widgets() != null
                ? request.widgets()
                : present.stream()
                        .map(placed -> GridWidget.of(
                                placed.widget().id(), placed.widget().spec(), GridWidget.Lines.of(placed.area())))
                        .toList();
        sent = widgets.subList(0, Math.min(widgets.size(), Grid.MAX_TILES + 1));
        matches = WidgetMatcher.of(sent, present);
        checkWidgets();
        checkCount("rowCount", "rows", rows, Grid.MAX_ROWS);
        checkCount("columnCount", "columns", columns, Grid.MAX_COLUMNS);
        checkOtherTabs();
    }

    public List<GridViolation> violations() {
        return violations;
    }

    /** The request with everything filled in. The widgets of a grid that does not exist yet have no ids. */
    public GridRequest merged(@Nullable String page) {
        List<GridWidget> widgets = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            GridWidget widget = sent.get(i);
            UUID id = isNew
                    ? null
                    : matches.get(i).map(claim -> claim.widget().id()).orElse(null);
            widgets.add(specs.get(i)
                    .map(spec -> GridWidget.of(id, spec, widget.lines()))
                    .orElse(widget));
        }
        return new GridRequest(page, rows, columns, widgets);
    }

    /** Only without violations. Flowing widgets go on flowing if that leaves all where the request has them. */
    public Content content() {
        List<Area> areas = sent.stream()
                .map(widget -> GridLines.areaOf(widget.lines()).orElseThrow())
                .toList();
        Content flowing = contentWith(areas, true);
        Content content = flowing.placedWidgets().stream()
                        .map(PlacedWidget::area)
                        .toList()
                        .equals(areas)
                ? flowing
                : contentWith(areas, false);
        boolean isSame = !isNew
                && rows == base.rowCount()
                && columns == base.layout().columns()
                && content.widgets().equals(base.widgets());
        return isSame ? whole : whole.withFirstTab(content);
    }

    private Content contentWith(List<Area> areas, boolean keepFlowing) {
        List<Widget> widgets = new ArrayList<>();
        int position = -1;
        for (int i = 0; i < sent.size(); i++) {
            Area area = areas.get(i);
            Optional<PlacedWidget> claim = matches.get(i);
            // Positions stay as they are wherever the order of the request lets them.
            position = Math.max(
                    position,
                    claim.map(old -> old.widget().spec().position())
                            .orElse(position == Integer.MAX_VALUE ? position : position + 1));
            WidgetSpec.Builder spec = specs.get(i).orElseThrow().toBuilder().position(position);
            if (!keepFlowing || claim.filter(old -> old.area().equals(area)).isEmpty()) {
                spec.corner(area.corner()).size(area.width(), area.height());
            }
            widgets.add(claim.map(old -> old.widget().withSpec(spec.build())).orElseGet(() -> Widget.of(spec.build())));
        }
        return new Content(
                base.name(),
                new Layout(columns, base.layout().rowHeight(), rows),
                null,
                base.timeZone(),
                widgets,
                null,
                base.defaultPeriodExpression());
    }

    private void checkWidgets() {
        if (sent.size() + whole.widgets().size() - base.widgets().size() > Grid.MAX_TILES) {
            violations.add(new GridViolation(WIDGETS, "Widgets must be at most " + Grid.MAX_TILES + ".", null));
        }
        BitSet overlapping = Grid.overlapping(
                sent.stream().map(widget -> GridLines.areaOf(widget.lines())).toList());
        DataGrant granted = rules.grant().including(whole);
        for (int i = 0; i < sent.size(); i++) {
            int index = i;
            Consumer<String> violated = message -> violations.add(new GridViolation(WIDGETS, message, index));
            WidgetSpec was = matches.get(i).map(claim -> claim.widget().spec()).orElse(null);
            specs.add(specOf(sent.get(i), was, violated));
            if (specs.get(i).filter(spec -> !granted.covers(spec)).isPresent()) {
                violated.accept("Widgets " + WidgetRules.NOT_GRANTED);
            }
            if (overlapping.get(i)) {
                violated.accept("Widgets overlap.");
            }
            checkPlace(sent.get(i), was, violated);
        }
    }

    private void checkPlace(GridWidget widget, @Nullable WidgetSpec was, Consumer<String> violated) {
        if (new GridLines(rows, columns).isOutside(widget.lines())) {
            violated.accept("Widgets is outside of the grid.");
        } else {
            GridLines.areaOf(widget.lines()).ifPresent(area -> {
                if (area.height() > Grid.MAX_TILE_HEIGHT) {
                    violated.accept("Widgets must be at most " + Grid.MAX_TILE_HEIGHT + " rows high.");
                }
                // A flowing widget is shown no wider than the grid, whatever width it asks for.
                boolean isNarrowed = was != null && was.corner() == null && area.width() == columns;
                rules.whyTooSmall(
                                widget.kind(),
                                was,
                                new Size(
                                        isNarrowed
                                                ? Math.max(
                                                        columns,
                                                        requireNonNull(was).width())
                                                : area.width(),
                                        area.height()))
                        .ifPresent(why -> violated.accept("Widgets " + why));
            });
        }
        if (GridLines.isReversed(widget.lines())) {
            violated.accept("Widgets end value needs to be larger than the start value.");
        }
    }

    private Optional<WidgetSpec> specOf(GridWidget widget, @Nullable WidgetSpec was, Consumer<String> violated) {
        var faults = new Faults();
        faults.requireText("identifier", widget.kind(), WidgetSpec.MAX_KIND_LENGTH);
        if (!faults.toList().isEmpty() || (was == null && !rules.allowsKind().test(widget.kind()))) {
            violated.accept("Widgets is not set to one of the allowed values.");
            return Optional.empty();
        }
        WidgetSpec.Builder spec =
                was == null ? WidgetSpec.builder(widget.kind(), "Widget:" + widget.kind()) : was.toBuilder();
        Optional.ofNullable(widget.configJson())
                .filter(config -> was == null || !Json.isSame(config, was.configJson()))
                .ifPresent(spec::configJson);
        Optional.ofNullable(widget.titleKey()).ifPresent(spec::titleKey);
        Optional.ofNullable(widget.metricName()).ifPresent(spec::metric);
        Optional.ofNullable(widget.queryName()).ifPresent(spec::query);
        Optional.ofNullable(widget.requiredPermission()).ifPresent(spec::requiredPermission);
        WidgetSpec built = faults.attempt("", spec::build);
        faults.require(built == null || Json.config(built.configJson()).isPresent(), "options", "must be an object");
        faults.toList()
                .forEach(fault -> violated.accept(
                        "Widgets " + fault.member().replace("configJson", "options") + " " + fault.message() + "."));
        return Optional.ofNullable(built);
    }

    private void checkOtherTabs() {
        boolean isOutside = whole.placedWidgets().stream()
                .skip(base.widgets().size())
                .anyMatch(placed ->
                        placed.widget().corner() != null && !placed.area().isInside(columns, rows));
        if (isOutside) {
            violations.add(new GridViolation(WIDGETS, "Widgets on another tab would be outside of the grid.", null));
        }
    }

    private void checkCount(String attribute, String what, int count, int max) {
        if (count < 1 || count > max) {
            violations.add(new GridViolation(
                    attribute,
                    "Number of " + what + " must be " + (count < 1 ? "greater than 0." : "at most " + max + "."),
                    null));
        }
    }
}
