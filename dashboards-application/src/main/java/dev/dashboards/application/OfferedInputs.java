package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Bindings;
import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.render.ControlInput;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.List;
import java.util.Optional;

/** What the controls of a dashboard let the viewer of its public link set. */
record OfferedInputs(List<ControlInput> inputs) {
    /** A control that the viewer may not see, or whose config is invalid, offers nothing. */
    static OfferedInputs of(Dashboard dashboard, Visibility visibility) {
        return new OfferedInputs(dashboard.content().widgets().stream()
                .map(Widget::spec)
                .flatMap(widget -> inputOf(widget, visibility).stream())
                .toList());
    }

    boolean offers(Filter filter) {
        return inputs.stream()
                .anyMatch(input -> input instanceof ControlInput.Filters filters && filters.offers(filter));
    }

    boolean offersTimeBucket() {
        return inputs.contains(new ControlInput.Grain());
    }

    boolean offersFilters() {
        return inputs.stream().anyMatch(ControlInput.Filters.class::isInstance);
    }

    private static Optional<ControlInput> inputOf(WidgetSpec widget, Visibility visibility) {
        return Optional.ofNullable(visibility.declarations().kinds().get(widget.kind()))
                .filter(Kind::isControl)
                .filter(kind ->
                        visibility.sees(widget) && visibility.queriesOf(widget).allMatch(visibility::canApplyLocks))
                .flatMap(kind -> configured(kind.renderer(), widget))
                .filter(input ->
                        !(input instanceof ControlInput.Filters filters) || fitsItsQuery(filters, widget, visibility));
    }

    private static <C> Optional<ControlInput> configured(WidgetRenderer<C> renderer, WidgetSpec widget) {
        try {
            return Json.config(widget.configJson()).map(renderer::configure).flatMap(renderer::controlInput);
        } catch (RuntimeException | LinkageError invalid) {
            // Rendering the widget reports it.
            return Optional.empty();
        }
    }

    /** Otherwise a control that shows only an error would open a field of that name in other widgets' queries. */
    private static boolean fitsItsQuery(ControlInput.Filters filters, WidgetSpec widget, Visibility visibility) {
        return Bindings.of(widget).queryNames().stream()
                .findFirst()
                .flatMap(visibility.declarations()::query)
                .flatMap(query -> query.column(filters.field()))
                .filter(column -> column.filterable()
                        && filters.operators().stream().allMatch(operator -> operator.fits(column.type())))
                .isPresent();
    }
}
