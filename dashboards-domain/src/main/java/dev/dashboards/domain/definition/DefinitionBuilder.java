package dev.dashboards.domain.definition;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a {@link DashboardDefinition} from either widgets or views. */
public final class DefinitionBuilder {

    final String name;
    String version = "1.0.0";
    Category category = Category.GENERAL;
    boolean isSystem;
    Layout layout = Layout.DEFAULT;

    @Nullable
    PeriodExpression defaultPeriod;

    @Nullable
    ZoneId timeZone;

    private final List<WidgetDefinition> widgets = new ArrayList<>();
    private final List<View> views = new ArrayList<>();
    private @Nullable String defaultView;

    DefinitionBuilder(String name) {
        this.name = name;
    }

    /**
     * The version that imported dashboards are compared with; see {@link DriftStatus#between}. {@code 1.0.0} by
     * default.
     */
    public DefinitionBuilder version(String text) {
        version = text;
        return this;
    }

    /** Where the catalogue lists it. {@link Category#GENERAL} by default. */
    public DefinitionBuilder category(Category filedUnder) {
        category = filedUnder;
        return this;
    }

    /** Marks a dashboard that belongs to the host's own platform. It is a label and changes no rule. */
    public DefinitionBuilder system(boolean system) {
        isSystem = system;
        return this;
    }

    /** The grid of every view. {@link Layout#DEFAULT} by default. */
    public DefinitionBuilder layout(Layout grid) {
        layout = grid;
        return this;
    }

    /** The period that the page selects when the dashboard opens. All time by default. */
    public DefinitionBuilder defaultPeriod(PeriodToken token) {
        // Programs have passed null for all time.
        defaultPeriod = Optional.ofNullable(token).map(PeriodExpression::of).orElse(null);
        return this;
    }

    /** Like {@link #defaultPeriod}, for any period, such as the last twelve months or a range of days. */
    @Beta
    public DefinitionBuilder defaultPeriodExpression(PeriodExpression period) {
        defaultPeriod = period;
        return this;
    }

    /** The zone of a render that names none. UTC by default. */
    public DefinitionBuilder timeZone(ZoneId zone) {
        timeZone = zone;
        return this;
    }

    /**
     * Appends a widget. Its slug must be unique, and a definition cannot have both widgets and {@linkplain #view
     * views}.
     */
    public DefinitionBuilder widget(WidgetDefinition widget) {
        widgets.add(widget);
        return this;
    }

    /**
     * Appends a view. Its name must be unique, and a definition cannot have both views and {@linkplain #widget
     * widgets}.
     */
    public DefinitionBuilder view(View view) {
        views.add(view);
        return this;
    }

    /** The view that an import copies; without it, the first. */
    public DefinitionBuilder defaultView(String viewName) {
        defaultView = viewName;
        return this;
    }

    /**
     * Builds the definition.
     *
     * @throws InvalidInputException with everything that would make an import fail
     */
    public DashboardDefinition build() {
        var faults = new Faults();
        faults.requireText("name", name, 200);
        faults.requireText("version", version, 100);
        faults.require(views.isEmpty() || widgets.isEmpty(), "views", "cannot stand beside widgets");
        faults.require(views.stream().map(View::name).distinct().count() == views.size(), "views", "repeats a name");

        List<View> all = views.isEmpty() ? List.of(new View("default", widgets)) : views;
        Optional<View> named =
                views.stream().filter(view -> view.name().equals(defaultView)).findFirst();
        faults.require(defaultView == null || named.isPresent(), "defaultView", "'" + defaultView + "' is not a view");

        var definition = new DashboardDefinition(this, all, named.orElse(all.get(0)));
        for (View view : all) {
            checkImportable(
                    definition, view, views.isEmpty() ? "widgets" : "views." + view.name() + ".widgets", faults);
        }
        faults.throwIfAny();
        return definition;
    }

    boolean declaresViews() {
        return !views.isEmpty();
    }

    private static void checkImportable(DashboardDefinition definition, View view, String member, Faults faults) {
        Set<String> slugs = new HashSet<>();
        for (WidgetDefinition widget : view.widgets()) {
            faults.require(slugs.add(widget.slug()), member, "repeats the slug '" + widget.slug() + "'");
        }
        try {
            definition.contentOf(view);
        } catch (DashboardsException e) {
            faults.add(member, e.getMessage());
        }
    }
}
