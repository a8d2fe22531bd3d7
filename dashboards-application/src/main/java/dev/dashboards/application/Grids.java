package dev.dashboards.application;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.grid.GridForm;
import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.application.grid.InvalidGridException;
import dev.dashboards.application.internal.grid.GridMerge;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.page.PageAccess;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.store.Audience;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The grids on the pages that one caller may see. Each page's own rule decides; no other permission is needed. */
public final class Grids {

    private static final Layout BLANK = new Layout(4, Layout.DEFAULT.rowHeight(), 6);

    private final Authorizer authorizer;
    private final DashboardWriter writer;
    private final Function<Dashboard, DashboardView> views;
    private final Function<Dashboard, DashboardEditor> editors;
    private final Caller caller;
    private final Access access;

    Grids(
            Authorizer authorizer,
            DashboardWriter writer,
            Function<Dashboard, DashboardView> views,
            Function<Dashboard, DashboardEditor> editors,
            Caller caller) {
        this.authorizer = authorizer;
        this.writer = writer;
        this.views = views;
        this.editors = editors;
        this.caller = caller;
        this.access = authorizer.access(caller);
    }

    /** The pages with one path on which the caller may create a grid. */
    public List<PageDefinition> editablePages() {
        return access.declarations().pages().stream()
                .filter(page -> page.isSingle() && editable(page.pattern()).isPresent())
                .toList();
    }

    /**
     * Lists grids.
     *
     * @param onPage which paths to keep
     * @param order ties are broken by id
     */
    public Page<GridView> list(Predicate<String> onPage, List<GridOrder> order, long offset, int limit) {
        Set<String> pages = access.visiblePages().stream().filter(onPage).collect(Collectors.toSet());
        Page<Dashboard> found = access.store()
                .grids(new Audience(caller.tenant(), Set.of(), caller.subject(), pages), order, offset, limit);
        return new Page<>(found.items().stream().map(this::viewOf).toList(), found.totalCount());
    }

    /**
     * The grid with a dashboard number.
     *
     * @throws DashboardsException as not found if the dashboard is no grid, or the caller may not see its page
     */
    public GridView get(long number) {
        return viewOf(load(number, Permissions.READ));
    }

    /**
     * The grid with a dashboard number, to change it.
     *
     * @throws DashboardsException as not found as for {@link #get}, or as forbidden if its page only lets the caller
     *     view it
     */
    public GridEditor edit(long number) {
        return new GridEditor(editors.apply(load(number, Permissions.MANAGE)), views);
    }

    /** What {@link #create} would do. It stores nothing. */
    public GridForm tryCreate(GridRequest request) {
        return formOf(request, merge(request, startOf(request)));
    }

    /**
     * Creates the caller's grid for a page.
     *
     * @throws InvalidGridException with every violation
     */
    public GridView create(GridRequest request) {
        Content start = startOf(request);
        GridMerge merge = merge(request, start);
        List<GridViolation> violations = formOf(request, merge).violations();
        if (!violations.isEmpty()) {
            throw new InvalidGridException(violations);
        }
        String path = requireNonNull(request.page());
        PageDefinition page = editable(path).orElseThrow();

        Identity identity = writer.newIdentity(caller.tenant(), null).on(page.bindingFor(caller, path));
        Origin origin = defaultOf(page).map(DashboardDefinition::origin).orElse(Origin.TENANT);
        Dashboard grid = Dashboard.draft(identity, origin, merge.content(), writer.stamp(caller))
                .publish();
        if (!writer.addGrid(grid, start)) {
            throw new InvalidGridException(List.of(GridViolation.PAGE_TAKEN));
        }
        return viewOf(grid);
    }

    private GridForm formOf(GridRequest request, GridMerge merge) {
        String path = request.page();
        List<GridViolation> violations = new ArrayList<>();
        if (editable(path).isEmpty()) {
            violations.add(GridViolation.PAGE_NOT_ALLOWED);
        } else if (access.visiblePages().contains(path)) {
            violations.add(GridViolation.PAGE_TAKEN);
        }
        violations.addAll(merge.violations());
        return new GridForm(merge.merged(path), violations);
    }

    /** A page that the caller may not edit gives away neither its default nor its kinds. */
    private GridMerge merge(GridRequest request, Content start) {
        return new GridMerge(start, request, authorizer.widgetRules(caller, editable(request.page())), true);
    }

    private Content startOf(GridRequest request) {
        return editable(request.page())
                .map(page -> startOf(page, requireNonNull(request.page())))
                .orElseGet(() -> Content.blank("Grid", BLANK));
    }

    private Content startOf(PageDefinition page, String path) {
        String name = page.titleAt(path);
        return defaultOf(page)
                .map(definition -> definition.contentOf(definition.entryView()))
                .map(all -> new Content(
                        name,
                        all.layout(),
                        null,
                        all.timeZone(),
                        all.widgets().stream()
                                .filter(widget -> page.allows(widget.spec().kind()))
                                .toList(),
                        null,
                        all.defaultPeriodExpression()))
                .orElseGet(() -> Content.blank(name, BLANK));
    }

    private Optional<DashboardDefinition> defaultOf(PageDefinition page) {
        return page.defaultDefinition().map(access.declarations().definitions()::get);
    }

    private Optional<PageDefinition> editable(@Nullable String path) {
        return path == null
                ? Optional.empty()
                : access.declarations()
                        .pageAt(path)
                        .filter(page -> access.accessTo(page.bindingFor(caller, path)) == PageAccess.EDIT);
    }

    private Dashboard load(long number, String permission) {
        return access.check(
                        access.store()
                                .find(caller.tenant(), DashboardRef.number(number))
                                .filter(found -> found.identity().page() != null),
                        permission)
                .orElseThrow(() -> Dashboard.notFound(number));
    }

    private GridView viewOf(Dashboard grid) {
        return new GridView(grid, views.apply(grid));
    }
}
