package dev.dashboards.application;

import dev.dashboards.application.internal.document.Documents;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetEdit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.internal.version.Diff;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Changes one dashboard. Writers take turns, and each call applies to the newest state, so concurrent edits all land.
 * A change of content writes a version; one that changes nothing does not.
 */
public final class DashboardEditor {

    /**
     * A widget after a change.
     *
     * @param version the dashboard's, afterwards
     */
    public record ChangedWidget(int version, WidgetDetail widget) {}

    private final Core core;
    private final Caller caller;
    private final Dashboard opened;
    private final IntPredicate isExpected;

    DashboardEditor(Core core, Caller caller, Dashboard opened, IntPredicate isExpected) {
        this.core = core;
        this.caller = caller;
        this.opened = opened;
        this.isExpected = isExpected;
    }

    /** An editor whose calls are refused as stale unless the dashboard is then at one of these versions. */
    public DashboardEditor ifVersion(int... seen) {
        int[] versions = seen.clone();
        return new DashboardEditor(
                core, caller, opened, version -> IntStream.of(versions).anyMatch(v -> v == version));
    }

    /** What the caller can build with here, with texts in the locale. */
    public Palette palette(Locale locale) {
        return new Catalog(core.visibility(caller, opened.uid())).palette(locale, Core.kindsOn(core.pageOf(opened)));
    }

    /**
     * Renders unsaved widgets as they would be on this dashboard: of the kinds that its page allows, or that it has.
     */
    public WidgetPreview preview() {
        Predicate<String> isPresent = kind -> opened.content().widgets().stream()
                .anyMatch(widget -> widget.spec().kind().equals(kind));
        return new WidgetPreview(
                core,
                core.visibilityForPreview(caller, opened),
                Core.kindsOn(core.pageOf(opened)).or(isPresent),
                opened.content().zone());
    }

    /** A grid keeps its number of rows unless the layout has one. */
    public Summary setNameAndLayout(String name, Layout layout) {
        return write(
                        "",
                        dashboard -> dashboard
                                .content()
                                .withNameAndLayout(
                                        name,
                                        layout.rows() > 0
                                                ? layout
                                                : layout.withRows(dashboard
                                                        .content()
                                                        .layout()
                                                        .rows())))
                .summary();
    }

    /**
     * Replaces the whole content as one version. Use {@link Content#adopt} to keep the identity of widgets.
     *
     * @param message for the history; if blank, one is made from what changed
     * @param replacement from the newest content to the new one; it runs while other writers wait
     */
    public DashboardDetail replaceContent(String message, UnaryOperator<Content> replacement) {
        return detailOf(edit(Revision.checkMessage(message), dashboard -> {
            Content content = replacement.apply(dashboard.content());
            content.widgets().forEach(widget -> Json.checkConfig(widget.spec().configJson()));
            return content;
        }));
    }

    /** The position after the last widget's, as the dashboard was when this editor was made. */
    public int nextPosition() {
        int last = opened.content().widgets().stream()
                .mapToInt(widget -> widget.spec().position())
                .max()
                .orElse(-1);
        return last == Integer.MAX_VALUE ? last : last + 1;
    }

    public ChangedWidget addWidget(WidgetSpec spec) {
        Json.checkConfig(spec.configJson());
        Widget widget = Widget.of(spec);
        return changed(edit("", dashboard -> dashboard.content().withWidgetAdded(widget)), widget.id());
    }

    public ChangedWidget updateWidget(UUID widgetId, WidgetEdit edit) {
        Json.checkConfig(edit.configJson());
        return changed(edit("", dashboard -> holding(dashboard, widgetId).withWidgetEdited(widgetId, edit)), widgetId);
    }

    public Summary removeWidget(UUID widgetId) {
        return write("", dashboard -> holding(dashboard, widgetId).withWidgetRemoved(widgetId))
                .summary();
    }

    /**
     * Brings in what the dashboard's definition has changed since it was imported or last resynced, as one version. The
     * tenant's own edits all stay. Refused as a conflict unless it comes from a definition that is still registered.
     */
    public Resync resync() {
        return new Resyncer(core, caller, opened, this::expected).run(false);
    }

    /** What {@link #resync} would do. It stores nothing. */
    public Resync tryResync() {
        return new Resyncer(core, caller, opened, this::expected).run(true);
    }

    /** Refused for an archived dashboard. */
    public Summary publish() {
        return update(Dashboard::publish).summary();
    }

    public Summary archive() {
        return update(Dashboard::archive).summary();
    }

    /** Makes an archived dashboard a draft again. */
    public Summary restore() {
        return update(Dashboard::restore).summary();
    }

    /** Deletes an archived dashboard with its history, for good. */
    public void delete() {
        deleteIf(Dashboard::requireDeletable);
    }

    /** Deletes the dashboard with its history, for good, without its being archived first. Returns what it was. */
    public Summary deleteInAnyStatus() {
        deleteIf(dashboard -> {});
        return opened.summary();
    }

    private void deleteIf(Consumer<Dashboard> guard) {
        if (!core.store()
                .dashboards()
                .delete(caller.tenant(), opened.id(), dashboard -> guard.accept(expected(dashboard)))) {
            throw Dashboard.notFound(opened.id());
        }
    }

    Dashboard opened() {
        return opened;
    }

    /** For a change that may add or resize widgets. */
    private Dashboard edit(String message, Function<Dashboard, Content> change) {
        WidgetRules rules = core.widgetRules(caller, opened);
        return write(message, dashboard -> rules.check(dashboard.content(), change.apply(dashboard)));
    }

    Dashboard write(String message, Function<Dashboard, Content> change) {
        return update(dashboard -> {
            Content edited = Documents.carryOver(dashboard.content(), change.apply(dashboard));
            String said =
                    core.messageFor(message, () -> Diff.between(dashboard.content(), edited), "Rearranged the widgets");
            return dashboard.edit(edited, core.stamp(caller), said);
        });
    }

    Dashboard update(UnaryOperator<Dashboard> change) {
        return core.update(opened, dashboard -> change.apply(expected(dashboard)));
    }

    private DashboardDetail detailOf(Dashboard dashboard) {
        return new DashboardView(core, caller, dashboard).detail();
    }

    private Dashboard expected(Dashboard dashboard) {
        if (!isExpected.test(dashboard.version())) {
            throw dashboard.stale();
        }
        return dashboard;
    }

    private static Content holding(Dashboard dashboard, UUID widgetId) {
        if (dashboard.content().widget(widgetId).isEmpty()) {
            throw Dashboard.widgetNotFound(dashboard.id(), widgetId);
        }
        return dashboard.content();
    }

    private static ChangedWidget changed(Dashboard dashboard, UUID widgetId) {
        return new ChangedWidget(dashboard.version(), WidgetDetail.of(dashboard.widget(widgetId), true));
    }
}
