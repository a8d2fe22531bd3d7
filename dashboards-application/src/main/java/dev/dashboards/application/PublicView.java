package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.store.AnnotationStore;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A dashboard as the holder of its link sees it, at the moment when the link was opened. The viewer has the
 * dashboard's tenant and the share's locked filters, and no permission or attribute.
 */
public final class PublicView {

    /**
     * What a viewer may know of a widget.
     *
     * @param title empty if they may not see the widget
     * @param tab the name of the tab that it is on, or null for the first
     */
    public record Tile(
            UUID id,
            String kind,
            String title,
            Area area,
            @Beta @Nullable String tab) {
        /** On the first tab. */
        public Tile(UUID id, String kind, String title, Area area) {
            this(id, kind, title, area, null);
        }
    }

    private final DashboardRenderer renderer;
    private final AnnotationStore annotations;
    private final Clock clock;
    private final ShareSettings settings;
    private final Dashboard dashboard;
    private final Visibility visibility;
    private final OfferedInputs offered;
    private final @Nullable String tab;

    PublicView(
            DashboardRenderer renderer,
            AnnotationStore annotations,
            Clock clock,
            Visibility visibility,
            ShareSettings settings,
            Dashboard dashboard,
            @Nullable String tab) {
        this.tab = tab;
        this.renderer = renderer;
        this.annotations = annotations;
        this.clock = clock;
        this.settings = settings;
        this.dashboard = dashboard;
        this.visibility = visibility;
        this.offered = OfferedInputs.of(dashboard, visibility);
    }

    /** The dashboard's own tabs, with their titles in a locale. A link does not show the views of a definition. */
    @Beta
    public List<Lineage.Tab> tabs(Locale locale) {
        return Views.tabsOf(visibility.declarations(), dashboard, locale);
    }

    /**
     * The link on another tab than the first. Methods that take a widget's id find it on any tab.
     *
     * @throws InvalidInputException if the dashboard has no such tab
     */
    @Beta
    public PublicView inTab(String name) {
        if (!dashboard.content().hasTab(name)) {
            throw Views.unknown();
        }
        return new PublicView(renderer, annotations, clock, visibility, settings, dashboard, name);
    }

    /** The id of the shared dashboard. Unlike the link's token, it gives no access. */
    public UUID dashboardId() {
        return dashboard.id();
    }

    /** The name of the newest version: a link follows every edit of its dashboard. */
    public String name() {
        return dashboard.content().name();
    }

    /** The grid that the areas of the {@link #tiles} refer to. */
    public Layout layout() {
        return dashboard.content().layout();
    }

    /** The dashboard's zone, or UTC if it has none. It is used where a request names no zone. */
    public ZoneId timeZone() {
        return dashboard.content().zone();
    }

    /**
     * The dashboard's default period; empty for all time, and for a period that no token spells.
     * {@link #currentDefaultPeriod} gives the bounds of either.
     */
    public Optional<PeriodToken> defaultPeriod() {
        return Optional.ofNullable(dashboard.content().defaultPeriod());
    }

    /** The dashboard's default period, whichever way it is spelled; empty if it has none. */
    @Beta
    public Optional<PeriodExpression> defaultPeriodExpression() {
        return Optional.ofNullable(dashboard.content().defaultPeriodExpression());
    }

    /** Whether a request's period is honoured. If not, the default period applies to every render. */
    public boolean allowsTimeSelection() {
        return settings.timeSelectionEnabled();
    }

    /** Whether a control that the viewer may see offers a filter's field and operator. Any other filter is ignored. */
    @Beta
    public boolean allowsFilter(Filter filter) {
        return offered.offers(filter);
    }

    /** Whether the viewer may see a Grain control. If not, a request's time bucket is ignored. */
    @Beta
    public boolean allowsTimeBucket() {
        return offered.offersTimeBucket();
    }

    /** Whether the viewer may see a control of a field. If not, a request's search text is ignored. */
    @Beta
    public boolean allowsSearch() {
        return offered.offersFilters();
    }

    /** Whether the share lets viewers read annotations. If not, {@link #annotations} is always empty. */
    public boolean showsAnnotations() {
        return settings.annotationsEnabled();
    }

    /**
     * Every widget of this tab in position order, without its config. One that the viewer may not see is listed with an empty
     * title.
     */
    public List<Tile> tiles(Locale locale) {
        return tilesOf(Views.onlyTab(dashboard, tab), locale);
    }

    /** Like {@link #tiles}, for all tabs. */
    @Beta
    public List<Tile> tilesOfAllTabs(Locale locale) {
        return tilesOf(dashboard, locale);
    }

    private List<Tile> tilesOf(Dashboard shown, Locale locale) {
        return shown.content().placedWidgets().stream()
                .map(placed -> new Tile(
                        placed.widget().id(),
                        placed.widget().spec().kind(),
                        titleOf(placed.widget(), locale),
                        placed.area(),
                        placed.widget().spec().tab()))
                .toList();
    }

    /** Empty if the viewer may not see the widget. */
    public String title(UUID widgetId, Locale locale) {
        return titleOf(dashboard.widget(widgetId).widget(), locale);
    }

    /** The dashboard's default period as of now, in the dashboard's zone; empty for all time. */
    public Optional<Period> currentDefaultPeriod() {
        return defaultPeriodExpression().flatMap(period -> period.resolve(clock.instant(), timeZone()));
    }

    /**
     * Renders every widget of this tab. The request's sort and the filters that no control on any tab offers, which could
     * probe columns that are not shown, are ignored, as are its wish for fresh results and a time bucket without a Grain.
     * So are its period and comparison, unless the share allows time selection.
     */
    public RenderedDashboard render(RenderRequest request) {
        return renderer.render(viewer(request), dashboard, tab, widget -> forViewer(widget, request));
    }

    /** See {@link DashboardView#renderAsync(RenderRequest)}. */
    public CompletableFuture<RenderedDashboard> renderAsync(RenderRequest request) {
        return renderer.renderAsync(viewer(request), dashboard, tab, widget -> forViewer(widget, request));
    }

    /** Like {@link #render(UUID, RenderRequest)}, but it blocks only if the builder got no scheduler. */
    public CompletableFuture<RenderedWidget> renderAsync(UUID widgetId, RenderRequest request) {
        return renderer.renderAsync(viewer(request), dashboard.widget(widgetId), widget -> forViewer(widget, request));
    }

    /**
     * Renders one widget under the rules of {@link #render(RenderRequest)}.
     *
     * @throws DashboardsException as not found if the dashboard has no such widget
     */
    public RenderedWidget render(UUID widgetId, RenderRequest request) {
        return forViewer(renderer.render(viewer(request), dashboard.widget(widgetId)), request);
    }

    /** Writes a widget's data to a sheet under the rules of {@link #render(RenderRequest)}. */
    public void export(UUID widgetId, RenderRequest request, Sheet sheet) {
        renderer.export(viewer(request), dashboard.widget(widgetId), sheet);
    }

    /** Empty unless the share shows annotations. The span's bounds count only if it allows time selection. */
    public List<Annotation> annotations(Span asked) {
        if (!showsAnnotations()) {
            return List.of();
        }
        Span span =
                allowsTimeSelection() ? asked : Span.of(currentDefaultPeriod().orElse(null), asked.limit());
        return annotations.listOf(dashboard.identity(), span);
    }

    /** With the title that the viewer may see, and without detail rows, for which a link has no route. */
    private RenderedWidget forViewer(RenderedWidget rendered, RenderRequest request) {
        Outcome outcome = rendered.outcome() instanceof Outcome.Snapshot shown && shown.hasDetailRows()
                ? new Outcome.Snapshot(
                        shown.value(),
                        shown.json(),
                        shown.refreshHint(),
                        shown.ignoredFilters(),
                        shown.period(),
                        false,
                        shown.periodField(),
                        shown.dataAsOf())
                : rendered.outcome();
        String title = titleOf(dashboard.content().widget(rendered.id()).orElseThrow(), request.locale());
        return new RenderedWidget(
                rendered.id(), rendered.kind(), title, rendered.area(), rendered.emittedAt(), outcome);
    }

    private String titleOf(Widget widget, Locale locale) {
        boolean shown = visibility.sees(widget.spec())
                && visibility.queriesOf(widget.spec()).allMatch(visibility::canApplyLocks);
        return shown ? visibility.titleOf(widget.spec(), locale) : "";
    }

    /** A fixed period is read in the dashboard's zone, or a viewer could move it by a day by choosing another. */
    private ViewerContext viewer(RenderRequest unresolved) {
        RenderRequest asked = unresolved.resolvedAt(clock.instant(), timeZone());
        ZoneId zone = asked.timeZone().orElseGet(this::timeZone);
        Optional<Period> byDefault = currentDefaultPeriod();
        Optional<Period> period = allowsTimeSelection() ? asked.period() : byDefault;
        Optional<PeriodToken> token = asked.periodToken()
                .filter(any -> allowsTimeSelection())
                .or(() -> period.equals(byDefault) ? defaultPeriod() : Optional.empty());
        RenderRequest.Builder request = RenderRequest.builder()
                .period(period.orElse(null))
                .periodToken(token.orElse(null))
                .locale(asked.locale())
                .page(asked.page())
                .timeBucket(asked.timeBucket().filter(any -> allowsTimeBucket()).orElse(null))
                .comparison(
                        asked.comparison().filter(any -> allowsTimeSelection()).orElse(null))
                .search(allowsSearch() ? asked.search() : "")
                .abandonedWhen(asked::isAbandoned);
        asked.filters().stream().filter(this::allowsFilter).forEach(request::filter);
        return new ViewerContext(visibility, request.build(), zone, allowsTimeSelection() ? zone : timeZone(), false);
    }
}
