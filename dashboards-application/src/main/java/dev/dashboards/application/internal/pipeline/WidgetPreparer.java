package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Bindings;
import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.catalog.SettingTypes;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.internal.query.scope.WidgetScope;
import dev.dashboards.application.internal.registration.AppWidget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.render.ControlInput;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetRenderer;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** Checks that the viewer may see a widget, reads its config, and asks its renderer what data it needs. */
record WidgetPreparer(ViewerContext viewer, Ports ports, Deadline deadline, Instant now) {
    PreparedWidget prepare(WidgetSpec spec) {
        ViewerContext.require(viewer.visibility().sees(spec));
        AppWidget fromApp = viewer.visibility().appWidgetOf(spec).orElse(null);
        if (fromApp != null) {
            return new PreparedWidget(
                    Rendering.of(
                            fromApp.snapshot(spec.configJson(), viewer.request().locale())),
                    viewer,
                    false);
        }
        Kind kind = kindOf(spec);
        return prepare(spec, kind, kind.renderer());
    }

    /** For a widget that the pipeline made itself, on behalf of one that the viewer may see. */
    PreparedWidget prepareWithin(WidgetSpec spec, WidgetScope scope) {
        return new PreparedWidget(
                render(kindOf(spec).renderer(), spec, viewer.within(scope)), viewer.within(scope), false);
    }

    private <C> Rendering render(WidgetRenderer<C> renderer, WidgetSpec spec, ViewerContext scoped) {
        return renderer.render(
                renderer.configure(Json.config(spec.configJson()).orElseThrow()),
                new RendererContext(spec, scoped, ports, deadline, new AtomicBoolean()));
    }

    private Kind kindOf(WidgetSpec spec) {
        Kind kind = viewer.declarations().kinds().get(spec.kind());
        if (kind == null) {
            throw new WidgetException(
                    WidgetProblem.UNKNOWN_KIND, "widgetType: no renderer is registered for '" + spec.kind() + "'");
        }
        return kind;
    }

    /**
     * A renderer keeps the members of the widget's scope that it reads itself. One that only reads them while it
     * renders is asked a second time, without them.
     */
    private <C> PreparedWidget prepare(WidgetSpec spec, Kind kind, WidgetRenderer<C> renderer) {
        Map<String, ?> members = Json.members(spec.configJson())
                .orElseThrow(() -> WidgetException.invalidConfig("configJson", "is not a JSON object"));
        WidgetConfig config = WidgetConfig.of(members);
        Set<String> scopeMembers = ConcurrentHashMap.newKeySet();
        WidgetScope.MEMBERS.stream()
                .filter(member -> config.has(member) && !kind.declares(member))
                .forEach(scopeMembers::add);
        C configured =
                renderer.configure(WidgetConfig.of(members, read -> scopeMembers.removeIf(read::equalsIgnoreCase)));
        Bindings.of(spec).queryNames().stream()
                .findFirst()
                .flatMap(viewer.declarations()::query)
                .filter(query ->
                        !kind.checksColumnTypes() && viewer.visibility().sees(query))
                .ifPresent(query -> SettingTypes.check(kind.description(), config, query));
        ControlInput input =
                kind.isControl() ? renderer.controlInput(configured).orElse(null) : null;
        // Also a control that reads no rows, since a public link would not take what it sets.
        if (input != null && !viewer.visibility().queriesOf(spec).allMatch(viewer.visibility()::canApplyLocks)) {
            throw new WidgetException(WidgetProblem.LOCKED_FILTER_NOT_APPLICABLE);
        }
        while (true) {
            Set<String> applied = Set.copyOf(scopeMembers);
            WidgetScope scope = WidgetScope.NONE;
            WidgetException invalid = null;
            try {
                scope = WidgetScope.read(config, applied, now, viewer.periodZone());
            } catch (WidgetException e) {
                invalid = e;
            }
            if (input instanceof ControlInput.Filters own) {
                scope = scope.asControl(own);
            }
            var askedHost = new AtomicBoolean();
            Rendering rendering = requireNonNull(
                    renderer.render(
                            configured, new RendererContext(spec, viewer.within(scope), ports, deadline, askedHost)),
                    "The renderer returned null.");
            if (applied.equals(scopeMembers)) {
                boolean readsData = !rendering.requests().isEmpty()
                        || rendering.exportedRows().isPresent();
                if (invalid != null && readsData) {
                    throw invalid;
                }
                return new PreparedWidget(
                        rendering, readsData ? viewer.within(scope) : viewer, kind.isPure() && !askedHost.get());
            }
        }
    }
}
