package dev.dashboards.application.internal.catalog;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which widgets a caller may put data on. One who cannot {@linkplain Caller#canBuildOnData build on data} is limited to
 * copies of widgets that somebody else designed. A copy may have another title, place and size.
 */
public sealed interface DataGrant {

    DataGrant UNLIMITED = new Unlimited();

    /** The originals are asked for only if the caller is limited to them. */
    static DataGrant of(Caller caller, Declarations declarations, Supplier<Stream<WidgetSpec>> originals) {
        return caller.canBuildOnData()
                ? UNLIMITED
                : new CopiesOnly(caller, declarations, originals.get().toList());
    }

    /** True also for every widget that reads no data. */
    boolean covers(WidgetSpec widget);

    /** This grant, with the widgets of the content as further originals. */
    DataGrant including(Content content);

    /** Any widget. */
    record Unlimited() implements DataGrant {

        @Override
        public boolean covers(WidgetSpec widget) {
            return true;
        }

        @Override
        public DataGrant including(Content content) {
            return this;
        }
    }

    /** Copies of the originals, and widgets that read no data. */
    record CopiesOnly(Caller caller, Declarations declarations, List<WidgetSpec> originals) implements DataGrant {

        @Override
        public boolean covers(WidgetSpec widget) {
            return !readsData(widget) || originals.stream().anyMatch(original -> isCopy(widget, original));
        }

        @Override
        public DataGrant including(Content content) {
            return new CopiesOnly(
                    caller,
                    declarations,
                    Stream.concat(originals.stream(), content.widgets().stream().map(Widget::spec))
                            .toList());
        }

        private boolean isCopy(WidgetSpec widget, WidgetSpec original) {
            String guard = original.requiredPermission();
            return widget.kind().equals(original.kind())
                    && Objects.equals(widget.metricName(), original.metricName())
                    && Objects.equals(widget.queryName(), original.queryName())
                    && (guard == null || guard.equals(widget.requiredPermission()) || caller.has(guard))
                    && (widget.configJson().equals(original.configJson())
                            || Json.isSame(widget.configJson(), original.configJson()));
        }

        /** Whatever its kind, a widget that names a query makes the filter bar suggest that query's values. */
        private boolean readsData(WidgetSpec widget) {
            var bindings = Bindings.of(widget);
            return bindings.metricName().isPresent()
                    || !bindings.measureMetrics().isEmpty()
                    || !bindings.queryNames().isEmpty()
                    || Optional.ofNullable(declarations.kinds().get(widget.kind()))
                            .map(Kind::description)
                            .filter(kind -> kind.needsData()
                                    ? !Json.isSame(widget.configJson(), "{}")
                                    : namesAQuery(widget, kind))
                            .isPresent();
        }

        /** A plugin may take a query's name from a member that it does not describe. */
        private boolean namesAQuery(WidgetSpec widget, KindDescription kind) {
            Set<String> described =
                    kind.settings().stream().map(ConfigSetting::member).collect(Collectors.toSet());
            return Json.parse(widget.configJson()).orElse(null) instanceof Map<?, ?> members
                    && members.entrySet().stream()
                            .anyMatch(member ->
                                    !described.contains(member.getKey()) && holdsQueryName(member.getValue()));
        }

        private boolean holdsQueryName(@Nullable Object value) {
            if (value instanceof Map<?, ?> members) {
                return members.values().stream().anyMatch(this::holdsQueryName);
            }
            if (value instanceof List<?> items) {
                return items.stream().anyMatch(this::holdsQueryName);
            }
            return value instanceof String name && declarations.query(name).isPresent();
        }
    }
}
