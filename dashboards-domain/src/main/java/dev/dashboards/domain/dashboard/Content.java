package dev.dashboards.domain.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import dev.dashboards.domain.time.Times;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a dashboard that is versioned. No instance breaks a rule of the {@link Grid}.
 * @param defaultPeriod null for all time, and for a default period that no {@link PeriodToken} spells
 * @param timeZone the zone of a render that names none, or null for UTC
 * @param widgets by tab, and then in position order; widgets that share a position keep the order in which they are given
 * @param document what it was saved from, or null if it was only ever built from widgets
 * @param defaultPeriodExpression the default period, whichever way it is spelled, or null if there is none
 * @param tabs empty for a dashboard with one grid
 */
public record Content(
        String name,
        Layout layout,
        @Nullable PeriodToken defaultPeriod,
        @Nullable ZoneId timeZone,
        List<Widget> widgets,
        @Nullable Document document,
        @Beta @Nullable PeriodExpression defaultPeriodExpression,
        @Beta List<DashboardTab> tabs) {

    public static final int MAX_NAME_LENGTH = 200;

    /** Without a document. An edit keeps the dashboard's document by itself. */
    public Content(
            String name,
            Layout layout,
            @Nullable PeriodToken defaultPeriod,
            @Nullable ZoneId timeZone,
            List<Widget> widgets) {
        this(name, layout, defaultPeriod, timeZone, widgets, null);
    }

    /** With a default period that a token spells. {@link #withDefaultPeriod} takes any other. */
    public Content(
            String name,
            Layout layout,
            @Nullable PeriodToken defaultPeriod,
            @Nullable ZoneId timeZone,
            List<Widget> widgets,
            @Nullable Document document) {
        this(name, layout, defaultPeriod, timeZone, widgets, document, null);
    }

    /** Without tabs. */
    @Beta
    public Content(
            String name,
            Layout layout,
            @Nullable PeriodToken defaultPeriod,
            @Nullable ZoneId timeZone,
            List<Widget> widgets,
            @Nullable Document document,
            @Nullable PeriodExpression defaultPeriodExpression) {
        this(name, layout, defaultPeriod, timeZone, widgets, document, defaultPeriodExpression, List.of());
    }

    /** Sorts the widgets. The default period may be given as a token or as an expression; a token wins.
     *
     * @throws DashboardsException if the name is blank or too long, two widgets have one id or two tabs one
     *     name, a widget is on an unknown tab, or a rule of the {@link Grid} is broken
     */
    public Content {
        checkName(name);
        if (defaultPeriod != null) {
            defaultPeriodExpression = PeriodExpression.of(defaultPeriod);
        } else if (defaultPeriodExpression != null) {
            defaultPeriod = defaultPeriodExpression.asToken().orElse(null);
        }
        tabs = List.copyOf(tabs);
        var rules = new Tabs(tabs);
        rules.check(widgets);
        widgets = widgets.stream()
                .sorted(Comparator.<Widget>comparingInt(rules::indexOf)
                        .thenComparingInt(widget -> widget.spec().position()))
                .toList();
        if (widgets.stream().map(Widget::id).distinct().count() < widgets.size()) {
            throw new InvalidInputException("widgets", "must not hold one id twice");
        }
        Grid.checkCount(widgets.size());
        Grid.check(layout, List.of());
        for (List<Widget> grid : rules.grids(widgets)) {
            Grid.check(layout, grid);
        }
    }

    /** Content without widgets, default period or time zone. */
    public static Content blank(String name, Layout layout) {
        return new Content(name, layout, null, null, List.of());
    }

    /** Returns the name if a dashboard can have it. */
    public static String checkName(String name) {
        var faults = new Faults();
        faults.requireText("name", name, MAX_NAME_LENGTH);
        faults.throwIfAny();
        return name;
    }

    /** The rows of its layout, or as many more as the flowing widgets of the first tab take. At least 1. */
    public int rowCount() {
        return Grid.place(layout, widgetsOn(null)).stream()
                .mapToInt(area -> (int) area.bottom())
                .reduce(Math.max(1, layout.rows()), Math::max);
    }

    /** The zone of a render that names none. */
    public ZoneId zone() {
        return requireNonNullElse(timeZone, Times.UTC);
    }

    /**
     * Each widget with the cells that it takes on its tab, in the order of {@link #widgets}. The places of flowing
     * widgets are computed on every call.
     */
    public List<PlacedWidget> placedWidgets() {
        List<Area> areas = new Tabs(tabs)
                .grids(widgets).stream()
                        .flatMap(grid -> Grid.place(layout, grid).stream())
                        .toList();
        return IntStream.range(0, widgets.size())
                .mapToObj(i -> new PlacedWidget(widgets.get(i), areas.get(i)))
                .toList();
    }

    /** Whether the dashboard has a tab of that name. */
    @Beta
    public boolean hasTab(String tabName) {
        return new Tabs(tabs).indexOf(tabName) >= 0;
    }

    /** The tab that one of its widgets is on; empty if the dashboard has no tabs. */
    @Beta
    public Optional<DashboardTab> tabOf(Widget widget) {
        return tabs.isEmpty() ? Optional.empty() : Optional.of(tabs.get(new Tabs(tabs).indexOf(widget)));
    }

    /** The widgets of a tab, or for null of the first, in position order. An unknown tab has none. */
    @Beta
    public List<Widget> widgetsOn(@Nullable String tabName) {
        var rules = new Tabs(tabs);
        int index = rules.indexOf(tabName);
        return widgets.stream().filter(widget -> rules.indexOf(widget) == index).toList();
    }

    /** The content as code that knows nothing of tabs sees it: without tabs, and with the widgets of the first. */
    @Beta
    public Content firstTab() {
        return tabs.isEmpty()
                ? this
                : withTabs(
                        List.of(),
                        widgetsOn(null).stream().map(widget -> widget.on(null)).toList());
    }

    /**
     * Takes back an edited {@link #firstTab}. The tabs and the widgets of the other tabs stay, and all else is replaced.
     *
     * @throws DashboardsException if those widgets do not fit the edited layout
     */
    @Beta
    public Content withFirstTab(Content edited) {
        if (tabs.isEmpty() || !edited.tabs.isEmpty()) {
            return edited;
        }
        List<Widget> first = widgetsOn(null);
        Stream<Widget> replaced = edited.widgets.stream()
                .map(widget -> widget.on(
                        widget(widget.id()).map(old -> old.spec().tab()).orElse(null)));
        return edited.withTabs(
                tabs,
                Stream.concat(replaced, widgets.stream().skip(first.size())).toList());
    }

    /**
     * A copy with other tabs and widgets, and without the document.
     *
     * @throws DashboardsException as the constructor does
     */
    @Beta
    public Content withTabs(List<DashboardTab> newTabs, List<Widget> newWidgets) {
        return new Content(name, layout, defaultPeriod, timeZone, newWidgets, null, defaultPeriodExpression, newTabs);
    }

    /** The widget with an id; empty if there is none. */
    public Optional<Widget> widget(UUID id) {
        return widgets.stream().filter(widget -> widget.id().equals(id)).findFirst();
    }

    /**
     * A copy with another name and layout, and without the document.
     *
     * @throws DashboardsException if the name is not valid, or a pinned widget does not fit the layout
     */
    public Content withNameAndLayout(String newName, Layout newLayout) {
        return new Content(newName, newLayout, defaultPeriod, timeZone, widgets, null, defaultPeriodExpression, tabs);
    }

    /** A copy with another default period, or with none for null. It keeps the document. */
    @Beta
    public Content withDefaultPeriod(@Nullable PeriodExpression period) {
        return new Content(name, layout, null, timeZone, widgets, document, period, tabs);
    }

    /** A copy with another document, or with none for null. It is not checked against the widgets. */
    public Content withDocument(@Nullable Document saved) {
        return new Content(name, layout, defaultPeriod, timeZone, widgets, saved, defaultPeriodExpression, tabs);
    }

    /**
     * A copy with the widget after all others of its position, and without the document.
     *
     * @throws DashboardsException if its id is taken, or it breaks a rule of the {@link Grid}
     */
    public Content withWidgetAdded(Widget added) {
        return withWidgets(Stream.concat(widgets.stream(), Stream.of(added)));
    }

    /** A copy with the edit applied to a widget, and without the document. An unknown id changes no widget. */
    public Content withWidgetEdited(UUID id, WidgetEdit edit) {
        return withWidgets(widgets.stream()
                .map(widget -> widget.id().equals(id) ? widget.withSpec(edit.applyTo(widget.spec())) : widget));
    }

    /** A copy without a widget and without the document. An unknown id removes no widget. */
    public Content withWidgetRemoved(UUID id) {
        return withWidgets(widgets.stream().filter(widget -> !widget.id().equals(id)));
    }

    /**
     * The widget that a spec becomes when the whole content is replaced. It keeps the id only if a widget of that kind
     * has it now, because callers do not choose ids.
     */
    public Widget adopt(@Nullable UUID id, WidgetSpec spec) {
        return Optional.ofNullable(id)
                .flatMap(this::widget)
                .filter(existing -> existing.spec().kind().equals(spec.kind()))
                .map(existing -> existing.withSpec(spec))
                .orElseGet(() -> Widget.of(spec));
    }

    private Content withWidgets(Stream<Widget> changed) {
        return withTabs(tabs, changed.toList());
    }
}
