package dev.dashboards.domain.definition;

import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A widget in a definition.
 *
 * @param slug its name within the definition, which stays the same from version to version
 * @param title its title in the default locale, or null if it has none or the host's messages give it
 * @param spec its position and title key are replaced on import
 */
public record WidgetDefinition(String slug, @Nullable String title, WidgetSpec spec) {

    /**
     * Checks the texts.
     *
     * @throws InvalidInputException if the slug is blank or longer than 100 characters, or the title longer than 200
     */
    public WidgetDefinition {
        var faults = new Faults();
        faults.requireText("slug", slug, 100);
        faults.allowText("title", title, 200);
        faults.throwIfAny();
    }

    /**
     * Defines a widget.
     *
     * @param details sets its size, config and so on: {@code w -> w.size(3, 1).metric("Revenue")}
     */
    public static WidgetDefinition of(
            String slug, @Nullable String title, String kind, UnaryOperator<WidgetSpec.Builder> details) {
        return new WidgetDefinition(
                slug, title, details.apply(WidgetSpec.builder(kind, "Widget")).build());
    }
}
