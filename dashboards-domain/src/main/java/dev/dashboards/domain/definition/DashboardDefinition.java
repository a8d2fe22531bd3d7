package dev.dashboards.domain.definition;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dashboard in the catalogue. It is the same for every tenant, and an import copies its entry view. */
public final class DashboardDefinition {

    private final String name;
    private final Origin origin;
    private final Layout layout;
    private final @Nullable PeriodExpression defaultPeriod;
    private final @Nullable ZoneId timeZone;
    private final List<View> views;
    private final View entryView;
    private final boolean declaresViews;

    DashboardDefinition(DefinitionBuilder builder, List<View> views, View entryView) {
        name = builder.name;
        origin = new Origin(builder.category, builder.isSystem, builder.name, builder.version);
        layout = builder.layout;
        defaultPeriod = builder.defaultPeriod;
        timeZone = builder.timeZone;
        this.views = List.copyOf(views);
        this.entryView = entryView;
        declaresViews = builder.declaresViews();
    }

    /**
     * Starts a definition at version 1.0.0, in the general category and with the {@linkplain Layout#DEFAULT default
     * layout}.
     */
    public static DefinitionBuilder builder(String name) {
        return new DefinitionBuilder(name);
    }

    /** The key in the catalogue, which is also the name that an imported dashboard starts with. */
    public String name() {
        return name;
    }

    /** Its version and category, as an imported dashboard records them. */
    public Origin origin() {
        return origin;
    }

    /** The grid, which all views share. */
    public Layout layout() {
        return layout;
    }

    /** The views in the order of their declaration. Never empty: plain widgets make one view named {@code default}. */
    public List<View> views() {
        return views;
    }

    /** False if it was given widgets, which are then its one view. */
    public boolean declaresViews() {
        return declaresViews;
    }

    /** The default view, or else the first. */
    public View entryView() {
        return entryView;
    }

    /** A copy of a view, whose widgets have new ids and positions from 0. */
    public Content contentOf(View view) {
        List<Widget> widgets = new ArrayList<>();
        for (WidgetDefinition widget : view.widgets()) {
            WidgetSpec spec = widget.spec().toBuilder()
                    .position(widgets.size())
                    .titleKey(titleKey(view, widget))
                    .build();
            widgets.add(new Widget(UUID.randomUUID(), widget.slug(), spec));
        }
        return new Content(name, layout, null, timeZone, widgets, null, defaultPeriod);
    }

    /** The titles that its widgets declare, as messages of the default locale. */
    public Map<String, String> titles() {
        Map<String, String> titles = new HashMap<>();
        for (View view : views) {
            for (WidgetDefinition widget : view.widgets()) {
                if (widget.title() != null) {
                    titles.putIfAbsent(titleKey(view, widget), widget.title());
                }
            }
        }
        return titles;
    }

    /** Views share a slug's key, unless they give it another title than the entry view or an earlier one does. */
    private String titleKey(View view, WidgetDefinition widget) {
        boolean isShared = view.equals(entryView)
                || widget.title() == null
                || Stream.concat(Stream.of(entryView), views.stream())
                        .flatMap(each -> each.widgets().stream())
                        .filter(other -> other.slug().equals(widget.slug()) && other.title() != null)
                        .limit(1)
                        .allMatch(first -> Objects.equals(first.title(), widget.title()));
        return "Widget:" + name + "." + (isShared ? "" : view.name() + ".") + widget.slug();
    }
}
