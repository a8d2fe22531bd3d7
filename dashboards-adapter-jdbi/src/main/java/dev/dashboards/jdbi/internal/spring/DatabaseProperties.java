package dev.dashboards.jdbi.internal.spring;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/** The application's properties for this adapter. A {@code dataSource} is a bean's name, or null for the primary one. */
final class DatabaseProperties {

    /** Boot's pool has 10 connections by default, which the application and the store need too. */
    private static final String DEFAULT_CONNECTIONS = "4";

    record StoreProperties(
            @Nullable String dataSource,
            @DefaultValue("true") boolean migrate) {}

    record SourceProperties(
            @Nullable String dataSource,
            @DefaultValue(DEFAULT_CONNECTIONS) int maxConnections,
            @DefaultValue Map<String, String> sessionSettings) {
        static final SourceProperties DEFAULTS =
                new SourceProperties(null, Integer.parseInt(DEFAULT_CONNECTIONS), Map.of());
    }

    record CopiesProperties(
            String folder,
            @Nullable DataSize memory,
            @Nullable DataSize disk) {}

    private DatabaseProperties() {}

    static StoreProperties store(Environment environment) {
        return bind(environment, "dashboards.store", Bindable.of(StoreProperties.class));
    }

    static Map<String, SourceProperties> sources(Environment environment) {
        return Binder.get(environment)
                .bind("dashboards.sources", Bindable.mapOf(String.class, SourceProperties.class), strict())
                .orElseGet(Map::of);
    }

    static CopiesProperties copies(Environment environment) {
        return bind(environment, "dashboards.copies", Bindable.of(CopiesProperties.class));
    }

    private static <T> T bind(Environment environment, String prefix, Bindable<T> type) {
        return Binder.get(environment).bindOrCreate(prefix, type, strict());
    }

    /** A misspelt property is refused, since it would silently drop a setting. */
    private static BindHandler strict() {
        return new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter());
    }
}
