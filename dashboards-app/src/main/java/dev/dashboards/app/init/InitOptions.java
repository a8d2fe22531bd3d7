package dev.dashboards.app.init;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the operator has said about a database.
 *
 * @param tables the only ones to declare, or none for all
 * @param tenantTable null to find it
 * @param tenantColumn the name of the column that holds the tenant in any table, or null to find it
 * @param shared the tables that every tenant may see whole
 */
public record InitOptions(
        List<String> tables,
        @Nullable String tenantTable,
        @Nullable String tenantColumn,
        List<String> shared) {
    /** Leaves tenants to be found. */
    public static InitOptions of(List<String> tables) {
        return new InitOptions(tables, null, null, List.of());
    }
}
