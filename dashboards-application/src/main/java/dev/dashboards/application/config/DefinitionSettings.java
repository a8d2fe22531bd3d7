package dev.dashboards.application.config;

import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.DefinitionBuilder;
import dev.dashboards.domain.definition.View;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads one entry of {@code dashboards}. The result is empty if it cannot be built. */
final class DefinitionSettings {

    private DefinitionSettings() {}

    static Optional<DashboardDefinition> definition(String name, Setting setting) {
        Section keys = setting.section(
                "version",
                "category",
                "isSystem",
                "layout",
                "defaultPeriod",
                "timeZone",
                "widgets",
                "views",
                "defaultView");
        DefinitionBuilder definition = DashboardDefinition.builder(name);
        keys.get("version").text().ifPresent(definition::version);
        keys.get("category").choice(Category.class).ifPresent(definition::category);
        keys.get("isSystem").flag().ifPresent(definition::system);
        keys.get("defaultPeriod")
                .parsed(PeriodExpression::parse, PeriodExpression.NOT_A_PERIOD)
                .ifPresent(definition::defaultPeriodExpression);
        keys.get("timeZone").parsed(Times::zone, Times.NOT_A_ZONE).ifPresent(definition::timeZone);
        keys.get("defaultView").text().ifPresent(definition::defaultView);

        Section layout = keys.get("layout").section("columns", "rowHeight");
        definition.layout(new Layout(
                layout.get("columns").integer(1).orElse(Layout.DEFAULT.columns()),
                layout.get("rowHeight").integer(1).orElse(Layout.DEFAULT.rowHeight())));
        widgets(keys.get("widgets")).forEach(definition::widget);
        views(keys.get("views")).forEach(definition::view);
        return setting.attempt(definition::build);
    }

    /** Views are a list of {@code {name, widgets}}, or a map from names to {@code {widgets}} or to the widgets. */
    private static List<View> views(Setting views) {
        if (views.isList()) {
            return views.items().stream()
                    .map(view -> view.section("name", "widgets"))
                    .map(view -> new View(view.get("name").required().text().orElse(""), widgets(view.get("widgets"))))
                    .toList();
        }
        List<View> named = new ArrayList<>();
        views.entries()
                .forEach((name, view) -> named.add(new View(
                        name,
                        widgets(view.isList() ? view : view.section("widgets").get("widgets")))));
        return named;
    }

    private static List<WidgetDefinition> widgets(Setting list) {
        return list.items().stream().flatMap(widget -> widget(widget).stream()).toList();
    }

    private static Optional<WidgetDefinition> widget(Setting setting) {
        Section keys = setting.section(
                "slug",
                "title",
                "type",
                "x",
                "y",
                "width",
                "height",
                "metric",
                "query",
                "config",
                "requiredPermission");
        String slug = keys.get("slug").required().text().orElse("");
        String title = keys.get("title").text().orElse(null);
        String kind = keys.get("type").required().text().orElse("Text");
        Integer x = keys.get("x").integer(0).orElse(null);
        Integer y = keys.get("y").integer(0).orElse(null);
        int width = keys.get("width").integer(1).orElse(WidgetSpec.DEFAULT_WIDTH);
        int height = keys.get("height").integer(1).orElse(WidgetSpec.DEFAULT_HEIGHT);
        String config = WidgetJson.of(keys.get("config"));
        String metric = keys.get("metric").text().orElse(null);
        String query = keys.get("query").text().orElse(null);
        String permission = keys.get("requiredPermission").filled().orElse(null);
        return setting.attempt(() -> WidgetDefinition.of(
                slug,
                title,
                kind,
                widget -> widget.corner(Corner.of(x, y))
                        .size(width, height)
                        .configJson(config)
                        .metric(metric)
                        .query(query)
                        .requiredPermission(permission)));
    }
}
