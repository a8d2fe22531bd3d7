package dev.dashboards.http.internal.spring;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.domain.copy.CopyProvider;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.wiring.NamedSources;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.render.RendererProvider;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.spring.DashboardsCustomizer;
import dev.dashboards.http.spring.HttpOptionsCustomizer;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.springframework.context.ApplicationContext;

/** The builder and the options, as the application's beans, its customizers and then its YAML file fill them. */
record Setup(DashboardsBuilder builder, HttpOptions http) {

    private static final String DEFAULT_BASE_PATH = "/analytics";

    static Setup of(ApplicationContext context, DashboardsBuilder builder) {
        each(context, NamedSources.class, sources -> sources.byName().forEach(builder::source));
        context.getBeansOfType(QuerySource.class).forEach(builder::source);
        context.getBeanProvider(CopyProvider.class).ifAvailable(builder::copies);
        addRenderers(context, builder);
        each(context, Query.class, builder::query);
        each(context, Metric.class, builder::metric);
        each(context, DashboardDefinition.class, builder::definition);
        each(context, PageDefinition.class, builder::page);
        each(context, App.class, builder::app);
        each(context, HomeFeature.class, builder::homeFeature);
        each(context, DashboardsCustomizer.class, customizer -> customizer.customize(builder));

        var http = new HttpOptions().basePath(DEFAULT_BASE_PATH);
        each(context, HttpOptionsCustomizer.class, customizer -> customizer.customize(http));

        YamlFile.find(context.getEnvironment(), context).ifPresent(file -> file.applyTo(builder, http));
        if (http.basePath().isEmpty()) {
            throw new InvalidInputException(
                    "basePath", "must not be empty, or the servlet would hide the application's own routes");
        }
        return new Setup(builder, http);
    }

    /** The servlet's URL pattern. */
    String mapping() {
        return http.basePath() + "/*";
    }

    /** A bean replaces the renderer of its kind that a jar on the class path offers. */
    private static void addRenderers(ApplicationContext context, DashboardsBuilder builder) {
        List<WidgetRenderer<?>> found = new ArrayList<>();
        ServiceLoader.load(RendererProvider.class, context.getClassLoader())
                .forEach(provider -> found.addAll(provider.renderers()));
        ServiceLoader.load(WidgetRenderer.class, context.getClassLoader()).forEach(found::add);
        List<WidgetRenderer<?>> beans = new ArrayList<>();
        each(context, WidgetRenderer.class, beans::add);
        beans.forEach(bean -> found.removeIf(other -> other.kind().equals(bean.kind())));
        builder.renderers(found).renderers(beans);
    }

    private static <T> void each(ApplicationContext context, Class<T> type, Consumer<? super T> action) {
        context.getBeanProvider(type).orderedStream().forEach(action);
    }
}
