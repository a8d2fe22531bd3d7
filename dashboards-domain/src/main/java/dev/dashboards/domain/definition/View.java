package dev.dashboards.domain.definition;

import java.util.List;

/** One arrangement of widgets in a definition, in position order. */
public record View(String name, List<WidgetDefinition> widgets) {

    /** Copies the widgets. They are checked when the definition is built. */
    public View {
        widgets = List.copyOf(widgets);
    }
}
