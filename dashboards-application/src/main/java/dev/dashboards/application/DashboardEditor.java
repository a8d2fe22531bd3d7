package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.document.Documents;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetEdit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.internal.version.Diff;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes one dashboard. Writes to a dashboard are serialized and each is applied to its newest state, so concurrent
 * edits are all kept. A change of content writes a version; a call that changes nothing does not.
 *
 * <p>Every method throws a {@link DashboardsException} if the dashboard has been deleted meanwhile, or if the result
 * would break a rule of the grid or a storage quota. Nothing is stored then.
 */
public final class DashboardEditor {

    /**
     * A widget after a change.
     *
     * @param version the dashboard's, afterwards
     */
    public record ChangedWidget(int version, WidgetDetail widget) {}

    private final Authorizer authorizer;
    private final DashboardWriter writer;
    private final DashboardRenderer renderer;
    private final Declarations declarations;
    private final Caller caller;
    private final Dashboard opened;
    private final IntPredicate isExpected;
    private final Filing filing;

    /** The folder and tags that writes also set. Null leaves them. */
    record Filing(@Nullable String folderUid, @Nullable List<String> tags) {
        static final Filing UNCHANGED = new Filing(null, null);
    }

    DashboardEditor(
            Authorizer authorizer,
            DashboardWriter writer,
            DashboardRenderer renderer,
            Declarations declarations,
            Caller caller,
            Dashboard opened,
            IntPredicate isExpected,
            Filing filing) {
        this.filing = filing;
        this.authorizer = authorizer;
        this.writer = writer;
        this.renderer = renderer;
        this.declarations = declarations;
        this.caller = caller;
        this.opened = opened;
        this.isExpected = isExpected;
    }

    /** An editor whose calls are refused as stale unless the dashboard is then at one of these versions. */
    public DashboardEditor ifVersion(int... seen) {
        int[] versions = seen.clone();
        return new DashboardEditor(
                authorizer,
                writer,
                renderer,
                declarations,
                caller,
                opened,
                version -> IntStream.of(versions).anyMatch(v -> v == version),
                filing);
    }

    /**
     * An editor whose changes of content also set the folder and the tags, in the same write.
     *
     * @param folderUid null leaves the folder, and empty text takes the dashboard out of it
     * @param tags null leaves them
     */
    @Beta
    public DashboardEditor alsoSetting(@Nullable String folderUid, @Nullable List<String> tags) {
        return new DashboardEditor(
                authorizer, writer, renderer, declarations, caller, opened, isExpected, new Filing(folderUid, tags));
    }

    /**
     * Puts the dashboard into a folder, or for null into none, without writing a version.
     *
     * @throws DashboardsException if there is no such folder, or the dashboard is a grid
     */
    @Beta
    public Summary moveToFolder(@Nullable String folderUid) {
        return update(dashboard -> dashboard.inFolder(folderUid)).summary();
    }

    /** Replaces the tags, which are content and so make a version. It fails as {@link Document#checkTags} does. */
    @Beta
    public Summary setTags(List<String> tags) {
        return alsoSetting(null, tags).write("", Dashboard::content).summary();
    }

    /** The widget kinds, queries and metrics that the caller can use on this dashboard, with texts in the locale. */
    public Palette palette(Locale locale) {
        return new Catalog(authorizer.visibility(caller, opened.uid()))
                .palette(locale, declarations.kindsAllowedOn(opened));
    }

    /**
     * Renders unsaved widgets as they would be on this dashboard: of the kinds that its page allows, or that it has.
     */
    public WidgetPreview preview() {
        Predicate<String> isPresent = kind -> opened.content().widgets().stream()
                .anyMatch(widget -> widget.spec().kind().equals(kind));
        return new WidgetPreview(
                renderer,
                authorizer.visibilityForPreview(caller, opened),
                declarations.kindsAllowedOn(opened).or(isPresent),
                opened.content().zone());
    }

    /** Renames the dashboard and reshapes its grid. If the layout has 0 rows, the current number of rows is kept. */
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
     * Replaces the whole content as one version. Use {@link Content#adopt} to keep the identity of widgets. A default
     * period that no token spells stays if the new content has none, because a copy that is made from {@link
     * Content#defaultPeriod} cannot carry it. {@link #replaceContentExactly} can remove it. Likewise, the replacement
     * is given the {@linkplain Content#firstTab first tab} alone, the other tabs stay, and the result lists only the first.
     *
     * @param message for the history; if blank, one is made from what changed
     * @param replacement from the newest content to the new one; it runs while other writers wait
     */
    public DashboardDetail replaceContent(String message, UnaryOperator<Content> replacement) {
        Dashboard saved = replace(message, before -> {
            Content after = before.withFirstTab(replacement.apply(before.firstTab()));
            return before.defaultPeriod() == null && after.defaultPeriodExpression() == null
                    ? after.withDefaultPeriod(before.defaultPeriodExpression())
                    : after;
        });
        return firstTabOf(saved);
    }

    /**
     * Like {@link #replaceContent}, but the replacement takes and gives all tabs, and content without a default period
     * always leaves the dashboard without one. The result lists the widgets of all tabs.
     */
    @Beta
    public DashboardDetail replaceContentExactly(String message, UnaryOperator<Content> replacement) {
        Dashboard saved = replace(message, replacement);
        return detailOf(saved, saved.content());
    }

    private Dashboard replace(String message, UnaryOperator<Content> replacement) {
        return edit(Revision.checkMessage(message), dashboard -> {
            Content content = replacement.apply(dashboard.content());
            Views.checkNewTabs(declarations, dashboard, content);
            content.widgets().forEach(widget -> Json.checkConfig(widget.spec().configJson()));
            return content;
        });
    }

    /** The position after the last widget's, as the dashboard was when this editor was made. */
    public int nextPosition() {
        int last = opened.content().widgets().stream()
                .mapToInt(widget -> widget.spec().position())
                .max()
                .orElse(-1);
        return last == Integer.MAX_VALUE ? last : last + 1;
    }

    /**
     * Adds a widget with a new id. Its kind, metric and query need not exist; that shows when it is rendered.
     *
     * @throws DashboardsException if its config is not a JSON object, it is pinned where it does not fit, or the
     *     dashboard's page does not allow its kind
     */
    public ChangedWidget addWidget(WidgetSpec spec) {
        Json.checkConfig(spec.configJson());
        Widget widget = Widget.of(spec);
        return changed(edit("", dashboard -> dashboard.content().withWidgetAdded(widget)), widget.id());
    }

    /**
     * Changes a widget's place, size, title, config or permission. Its id, kind, metric and query stay.
     *
     * @throws DashboardsException if the dashboard has no such widget, or the config is not a JSON object
     */
    public ChangedWidget updateWidget(UUID widgetId, WidgetEdit edit) {
        Json.checkConfig(edit.configJson());
        return changed(edit("", dashboard -> holding(dashboard, widgetId).withWidgetEdited(widgetId, edit)), widgetId);
    }

    /**
     * Removes a widget. Flowing widgets move into the space; pinned ones stay.
     *
     * @throws DashboardsException as not found if the dashboard has no such widget
     */
    public Summary removeWidget(UUID widgetId) {
        return write("", dashboard -> holding(dashboard, widgetId).withWidgetRemoved(widgetId))
                .summary();
    }

    /**
     * Brings in what the dashboard's definition has changed since it was imported or last resynced, as one version. The
     * tenant's own edits all stay. Refused as a conflict unless it comes from a definition that is still registered.
     */
    public Resync resync() {
        return resyncer().run(false, this::firstTabOf);
    }

    /** What {@link #resync} would do. It stores nothing. */
    public Resync tryResync() {
        return resyncer().run(true, this::firstTabOf);
    }

    /**
     * Sets the status to published, without writing a version.
     *
     * @throws DashboardsException as a conflict if the dashboard is archived
     */
    public Summary publish() {
        return update(Dashboard::publish).summary();
    }

    /** Sets the status to archived, from any status and without writing a version. Its public link stops working. */
    public Summary archive() {
        return update(Dashboard::archive).summary();
    }

    /**
     * Makes an archived dashboard a draft again. To bring back a version, use {@link DashboardHistory#restore}.
     *
     * @throws DashboardsException as a conflict if it is not archived
     */
    public Summary restore() {
        return update(Dashboard::restore).summary();
    }

    /**
     * Permanently deletes an archived dashboard with its history, annotations and share.
     *
     * @throws DashboardsException as a conflict if it is not archived
     */
    public void delete() {
        deleteIf(Dashboard::requireDeletable);
    }

    /** Deletes the dashboard with its history, for good, without its being archived first. Returns what it was. */
    public Summary deleteInAnyStatus() {
        deleteIf(dashboard -> {});
        return opened.summary();
    }

    private void deleteIf(Consumer<Dashboard> guard) {
        writer.delete(opened, dashboard -> guard.accept(expected(dashboard)));
    }

    Dashboard opened() {
        return opened;
    }

    /** Reads the store, so it must be called before a write begins. */
    WidgetRules widgetRules() {
        return authorizer.widgetRules(caller, opened);
    }

    Summary revertTo(Dashboard earlier) {
        return update(now -> now.revertTo(earlier, writer.stamp(caller))).summary();
    }

    /** For a change that may add or resize widgets. */
    private Dashboard edit(String message, Function<Dashboard, Content> change) {
        WidgetRules rules = widgetRules();
        return write(message, dashboard -> rules.check(dashboard.content(), change.apply(dashboard)));
    }

    Dashboard write(String message, Function<Dashboard, Content> change) {
        return update(dashboard -> {
            Content changed = Documents.carryOver(dashboard.content(), change.apply(dashboard));
            List<String> tags = filing.tags();
            // Tags that came with a document may be past the limits, and a client may send them back.
            Content edited = tags == null || tags.equals(dashboard.summary().tags())
                    ? changed
                    : Documents.withTags(changed, Document.checkTags(tags));
            String versionMessage = writer.messageFor(
                    message, () -> Diff.between(dashboard.content(), edited), "Rearranged the widgets");
            Dashboard saved = dashboard.edit(edited, writer.stamp(caller), versionMessage);
            return filing.folderUid() == null ? saved : saved.inFolder(filing.folderUid());
        });
    }

    private Dashboard update(UnaryOperator<Dashboard> change) {
        return writer.update(opened, dashboard -> change.apply(expected(dashboard)));
    }

    private DashboardDetail firstTabOf(Dashboard dashboard) {
        return detailOf(dashboard, Views.onlyTab(dashboard, null).content());
    }

    private DashboardDetail detailOf(Dashboard dashboard, Content shown) {
        return DashboardDetail.of(
                dashboard, dashboard, shown, authorizer.access(caller), authorizer.visibilityOn(caller, dashboard));
    }

    private Resyncer resyncer() {
        return new Resyncer(writer, declarations, caller, opened, this::expected);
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
