package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.Catalog;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Routes;
import org.jspecify.annotations.Nullable;

/** What the host declared. */
record CatalogRoutes(Dashboards dashboards) {

    private record DefinitionBody(
            String name,
            @Nullable String version,
            Category category,
            boolean isSystem,
            int layoutColumns,
            int layoutRowHeight,
            int widgetCount,
            int viewCount) {

        static DefinitionBody of(DashboardDefinition definition) {
            return new DefinitionBody(
                    definition.name(),
                    definition.origin().definitionVersion(),
                    definition.origin().category(),
                    definition.origin().isSystem(),
                    definition.layout().columns(),
                    definition.layout().rowHeight(),
                    definition.entryView().widgets().size(),
                    definition.views().size());
        }
    }

    void addTo(Routes routes) {
        routes.get(
                "/catalog",
                call -> call.ok(catalog(call).definitions().stream()
                        .map(DefinitionBody::of)
                        .toList()));
        routes.get(
                "/widget-kinds",
                call -> call.ok(
                        PaletteBodies.kinds(catalog(call).widgetKinds(new QueryParameters(call.context()).locale()))));
        routes.get(
                "/queries",
                call -> call.ok(
                        PaletteBodies.queries(catalog(call).queries(new QueryParameters(call.context()).locale()))));
        routes.post("/queries/{name}/invalidate", call -> {
            dashboards.invalidate(call.caller(), call.path("name"));
            call.noContent();
        });
        routes.get(
                "/metrics", call -> call.ok(PaletteBodies.metrics(catalog(call).metrics())));
    }

    private Catalog catalog(Call call) {
        return dashboards.catalog(call.caller());
    }
}
