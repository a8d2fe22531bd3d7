package dev.dashboards.domain.dashboard;

import org.jspecify.annotations.Nullable;

/**
 * Where a dashboard came from.
 *
 * @param definitionName the definition that was imported, or null if the tenant built the dashboard
 * @param definitionVersion that definition's version at the import, or at the last resync
 */
public record Origin(
        Category category,
        boolean isSystem,
        @Nullable String definitionName,
        @Nullable String definitionVersion) {

    public static final Origin TENANT = new Origin(Category.GENERAL, false, null, null);

    /** The same origin, with another version of its definition. */
    public Origin at(@Nullable String version) {
        return new Origin(category, isSystem, definitionName, version);
    }
}
