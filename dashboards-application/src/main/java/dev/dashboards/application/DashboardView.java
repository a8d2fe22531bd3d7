package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.document.Documents;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.live.Subscription;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.render.Sheet;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One version of a dashboard, as one caller may read and render it. It is a snapshot: later edits do not show in it.
 * Drafts and archived dashboards render like any other.
 */
public final class DashboardView {

    private final Authorizer authorizer;
    private final DashboardRenderer renderer;
    private final DashboardWatcher watcher;
    private final Visibility visibility;
    private final Access access;
    private final Dashboard dashboard;

    private final Dashboard stored;
    private final @Nullable String viewName;

    DashboardView(
            Authorizer authorizer,
            DashboardRenderer renderer,
            DashboardWatcher watcher,
            Caller caller,
            Dashboard dashboard) {
        this(authorizer, renderer, watcher, caller, dashboard, null, dashboard);
    }

    private DashboardView(
            Authorizer authorizer,
            DashboardRenderer renderer,
            DashboardWatcher watcher,
            Caller caller,
            Dashboard stored,
            @Nullable String viewName,
            Dashboard dashboard) {
        this.authorizer = authorizer;
        this.renderer = renderer;
        this.watcher = watcher;
        this.stored = stored;
        this.viewName = viewName;
        this.visibility = authorizer.visibilityOn(caller, dashboard);
        this.access = authorizer.access(caller);
        this.dashboard = dashboard;
    }

    /**
     * One of its own tabs, or one of its definition's views. The entry view is the first tab; any other comes from the
     * definition as it is now, and cannot be edited. Without this call, the view is of the first tab. Methods that take
     * a widget's id find it on any of the dashboard's own tabs.
     *
     * @throws InvalidInputException if there is no such view
     */
    public DashboardView inView(String name) {
        Dashboard shown = stored.content().hasTab(name)
                ? stored
                : Views.show(visibility.declarations(), stored, name).orElseThrow(Views::unknown);
        return new DashboardView(authorizer, renderer, watcher, visibility.caller(), stored, name, shown);
    }

    /** The name that {@link #inView} was given; empty if it was not called. */
    public Optional<String> viewName() {
        return Optional.ofNullable(viewName);
    }

    /** The name, version and widget count of this version, with the dashboard's current status. */
    public Summary summary() {
        return dashboard.summary();
    }

    /** Who created the dashboard and when, whichever version this is. */
    public Stamp created() {
        return dashboard.created();
    }

    /** Who saved this version, when, and with which message. */
    public Revision revision() {
        return dashboard.revision();
    }

    /** Whether {@link Dashboards#edit} and {@link Dashboards#history} would accept the caller for this dashboard. */
    public boolean canManage() {
        return access.allows(dashboard, Permissions.MANAGE);
    }

    /**
     * The dashboard with the widgets of this tab or view. A widget that the caller may not see is listed too, but without its config,
     * metric and query, unless the caller manages the dashboard.
     */
    public DashboardDetail detail() {
        return DashboardDetail.of(stored, dashboard, onlyThisTab().content(), access, visibility);
    }

    /** Like {@link #detail}, with the widgets of all the dashboard's own tabs. */
    @Beta
    public DashboardDetail detailOfAllTabs() {
        return DashboardDetail.of(stored, dashboard, dashboard.content(), access, visibility);
    }

    /** The dashboard's own tabs, with their titles in a locale; empty if it has one grid. */
    @Beta
    public List<Lineage.Tab> tabs(Locale locale) {
        return Views.tabsOf(visibility.declarations(), stored, locale);
    }

    /** The dashboard as a Grafana-style JSON document. Saving it elsewhere copies all that the caller may see. */
    public String document() {
        return Documents.write(dashboard, access.showsConfig(dashboard, visibility));
    }

    /** The grid as it was declared. Flowing widgets can take more rows than it has. */
    public Layout layout() {
        return dashboard.content().layout();
    }

    /** The zone of a render that names none. */
    public ZoneId timeZone() {
        return dashboard.content().zone();
    }

    /** The fields by which at least one widget that the caller sees can be filtered. */
    public List<FieldEntry> filterableFields(Locale locale) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return dashboard.content().widgets().stream()
                .map(Widget::spec)
                .filter(visibility::sees)
                .flatMap(visibility::queriesOf)
                .distinct()
                .flatMap(query -> query.columns().stream())
                .filter(column ->
                        column.filterable() && column.type() != ColumnType.GEOGRAPHY && names.add(column.name()))
                .map(column -> FieldEntry.of(column, visibility.declarations().messages(), locale))
                .toList();
    }

    /**
     * At most 20 values to filter a field by, in order, from the rows that the caller's widgets read.
     *
     * @param text what a text must contain, or another value start with, ignoring case
     */
    public List<String> suggestValues(String field, String text) {
        var faults = new Faults();
        faults.allowText("text", text, Filter.MAX_VALUE_LENGTH);
        faults.throwIfAny();
        return renderer.suggestValues(viewer(RenderRequest.defaults()), dashboard, field, text);
    }

    /** Renders every widget of this tab or view. One that fails or may not be seen has a failure as its outcome; nothing is thrown. */
    public RenderedDashboard render(RenderRequest request) {
        return renderer.render(viewer(request), dashboard, tab(), UnaryOperator.identity());
    }

    /**
     * Like {@link #render(RenderRequest)}, but it blocks only if the builder got no scheduler. Cancelling the future
     * cancels the statements that no other render shares.
     */
    public CompletableFuture<RenderedDashboard> renderAsync(RenderRequest request) {
        return renderer.renderAsync(viewer(request), dashboard, tab(), UnaryOperator.identity());
    }

    /**
     * Like {@link #renderAsync(RenderRequest)}, for one widget.
     *
     * @throws DashboardsException at once, and not through the future, if the dashboard has no such widget
     */
    public CompletableFuture<RenderedWidget> renderAsync(UUID widgetId, RenderRequest request) {
        return renderer.renderAsync(viewer(request), dashboard.widget(widgetId), UnaryOperator.identity());
    }

    /**
     * Renders one widget. If it fails or may not be seen, its outcome says so.
     *
     * @throws DashboardsException as not found if the dashboard has no such widget
     */
    public RenderedWidget render(UUID widgetId, RenderRequest request) {
        return renderer.render(viewer(request), dashboard.widget(widgetId));
    }

    /**
     * Sends a listener each widget's outcome under the rules of a render, and then every change: when the host
     * invalidates a query, when a result has outlived its refresh hint, and when the dashboard is edited, on any
     * server. Listeners that would see the same share one render. The subscription ends when the caller expires.
     *
     * @throws IllegalStateException if the builder got no scheduler
     */
    public Subscription watch(RenderRequest request, DashboardListener listener) {
        return watcher.watch(access, onlyThisTab(), viewName, request, listener);
    }

    /** A widget's title in a locale. */
    public String title(UUID widgetId, Locale locale) {
        return visibility.titleOf(dashboard.widget(widgetId).widget().spec(), locale);
    }

    /** Every widget's title in a locale, by its id. */
    public Map<UUID, String> titles(Locale locale) {
        return dashboard.content().widgets().stream()
                .collect(Collectors.toMap(Widget::id, widget -> visibility.titleOf(widget.spec(), locale)));
    }

    /** The same as {@link #titles}, but a widget that was given none has its kind's label instead of a key. */
    @Beta
    public Map<UUID, String> headings(Locale locale) {
        return dashboard.content().widgets().stream()
                .collect(Collectors.toMap(Widget::id, widget -> visibility.headingOf(widget.spec(), locale)));
    }

    /**
     * Writes a widget's data to a sheet under the rules of a render. A table or map gives all its rows, one at a time.
     *
     * @throws DashboardsException if the widget has no data, is unavailable or fails, possibly after some rows
     */
    public void export(UUID widgetId, RenderRequest request, Sheet sheet) {
        renderer.export(viewer(request), dashboard.widget(widgetId), sheet);
    }

    /**
     * Exports each widget that has data and that the caller sees: those of all the dashboard's own tabs, unless {@link
     * #inView} chose one. The sheet of a widget that fails before its first row says why.
     *
     * @param sheets starts the next sheet, given the widget's title
     * @throws DashboardsException if no widget has data, a source cannot be reached, or a widget fails half way
     */
    @Beta
    public void exportAll(RenderRequest request, Function<String, Sheet> sheets) {
        renderer.exportAll(viewer(request), viewName == null ? dashboard : onlyThisTab(), sheets);
    }

    /**
     * A page of the rows that one of a widget's figures is made from, as a rendered table of its query's detail
     * columns. The request's page and sort are the table's. If the widget fails or may not be seen, the outcome says
     * so.
     *
     * @throws InvalidInputException if the widget cannot have that figure, or the sort names another column
     * @throws DashboardsException if the widget has no figures, or its query lists no detail columns
     */
    @Beta
    public RenderedWidget rowsBehind(UUID widgetId, FigureRef figure, RenderRequest request) {
        return renderer.rowsBehind(viewer(request), dashboard.widget(widgetId), figure);
    }

    /** Writes all {@link #rowsBehind} a figure to a sheet. It fails as that method and {@link #export} do. */
    @Beta
    public void exportRowsBehind(UUID widgetId, FigureRef figure, RenderRequest request, Sheet sheet) {
        renderer.exportRowsBehind(viewer(request), dashboard.widget(widgetId), figure, sheet);
    }

    private Dashboard onlyThisTab() {
        return Views.onlyTab(dashboard, tab());
    }

    /** Null for the first tab, and for a view of the definition. */
    private @Nullable String tab() {
        return viewName().filter(dashboard.content()::hasTab).orElse(null);
    }

    private ViewerContext viewer(RenderRequest request) {
        return renderer.viewer(visibility, request, timeZone());
    }
}
