package dev.dashboards.application.internal.catalog;

import dev.dashboards.application.internal.registration.AppWidget;
import dev.dashboards.application.internal.registration.AppWidgets;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.SessionSettings;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which queries, metrics and widgets a caller may see.
 *
 * @param dashboardUid the dashboard in hand, for which scoped permissions count too; null outside any
 * @param grant the widgets that may show data
 * @param isAnonymous whether the caller's subject stands for nobody in particular, as on a public link
 */
public record Visibility(
        Declarations declarations,
        AppWidgets appWidgets,
        Caller caller,
        @Nullable String dashboardUid,
        DataGrant grant,
        boolean isAnonymous) {

    /** For widgets that the caller did not design. */
    public Visibility(Declarations declarations, AppWidgets appWidgets, Caller caller, @Nullable String dashboardUid) {
        this(declarations, appWidgets, caller, dashboardUid, DataGrant.UNLIMITED, caller.isEmbedded());
    }

    public Visibility limitedTo(DataGrant limit) {
        return new Visibility(declarations, appWidgets, caller, dashboardUid, limit, isAnonymous);
    }

    public Visibility anonymous() {
        return new Visibility(declarations, appWidgets, caller, dashboardUid, grant, true);
    }

    /** The caller's values for the settings of a query's source; empty if one is missing. */
    public Optional<Map<String, String>> sessionSettingsFor(Query query) {
        return declarations
                .sessionSettingsOf(query)
                .valuesFor(caller.tenant(), isAnonymous ? null : caller.subject(), caller.attributes());
    }

    /** The subject, if any source's rows depend on it. It then belongs in the key of whatever callers share. */
    public Optional<String> subjectOfRows() {
        return !isAnonymous && declarations.sessionSettings().values().stream().anyMatch(SessionSettings::usesSubject)
                ? Optional.of(caller.subject())
                : Optional.empty();
    }

    public boolean sees(Query query) {
        return query.requiredPermission().map(this::holds).orElse(true)
                && caller.attributes().keySet().containsAll(query.rowFilters().values())
                && sessionSettingsFor(query).isPresent();
    }

    public boolean sees(Metric metric) {
        return declarations.metricsBehind(metric).stream()
                        .allMatch(part ->
                                part.requiredPermission().map(this::holds).orElse(true))
                && sees(declarations.queryOf(metric));
    }

    /**
     * False if the grant does not cover the widget, or a permission is missing: its own, or one for its app's
     * registration, its metric or its query.
     */
    public boolean sees(WidgetSpec widget) {
        String permission = widget.requiredPermission();
        var bindings = Bindings.of(widget);
        return (permission == null || holds(permission))
                && (!isFromAnApp(widget) || appWidgetOf(widget).isPresent())
                && grant.covers(widget)
                && metricOf(bindings).allMatch(this::sees)
                && queriesOf(bindings).allMatch(this::sees);
    }

    /** Empty unless the widget comes from an app and the caller may see that. */
    public Optional<AppWidget> appWidgetOf(WidgetSpec widget) {
        return isFromAnApp(widget) ? appWidgets.visibleTo(caller, widget.kind()) : Optional.empty();
    }

    /** An app's widget that was given no title of its own has the app's. */
    public String titleOf(WidgetSpec widget, Locale locale) {
        String title = declarations.messages().find(widget.titleKey(), locale).orElse(widget.titleKey());
        boolean isUntitled = title.equals(widget.kind()) || title.startsWith("Widget:");
        return isUntitled ? appWidgetOf(widget).map(app -> app.title(locale)).orElse(title) : title;
    }

    /** For a client that shows a title as it is: a widget that was given none is called by its kind. */
    public String headingOf(WidgetSpec widget, Locale locale) {
        String title = titleOf(widget, locale);
        return title.equals("Widget:" + widget.kind())
                ? declarations.messages().find("Kind:" + widget.kind(), locale).orElse(widget.kind())
                : title;
    }

    public boolean canApplyLocks(Query query) {
        return caller.lockedFilters().stream()
                .allMatch(filter -> Conditions.locked(filter, query).isPresent());
    }

    /** The declared queries that a widget names, itself or through its metric. */
    public Stream<Query> queriesOf(WidgetSpec widget) {
        return queriesOf(Bindings.of(widget));
    }

    private Stream<Query> queriesOf(Bindings bindings) {
        return Stream.concat(
                metricOf(bindings).map(declarations::queryOf),
                bindings.queryNames().stream().flatMap(name -> declarations.query(name).stream()));
    }

    private Stream<Metric> metricOf(Bindings bindings) {
        return bindings.metricsIn(declarations);
    }

    private boolean isFromAnApp(WidgetSpec widget) {
        return !declarations.kinds().containsKey(widget.kind()) && appWidgets.isAppKind(widget.kind());
    }

    private boolean holds(String permission) {
        return dashboardUid == null ? caller.has(permission) : caller.has(permission, dashboardUid);
    }
}
